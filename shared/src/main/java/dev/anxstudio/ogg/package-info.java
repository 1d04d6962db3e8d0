/**
 * Reading Ogg files: the links of a chain, their streams, the times of their packets, and finding a time without
 * reading from the start. Times here are seconds from a link's basetime.
 */
@NullMarked
package dev.anxstudio.ogg;

import org.jspecify.annotations.NullMarked;

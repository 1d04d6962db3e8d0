/** AIFF and AIFF-C, which are read and not written. */
@NullMarked
package dev.anxstudio.containers.aiff;

import org.jspecify.annotations.NullMarked;

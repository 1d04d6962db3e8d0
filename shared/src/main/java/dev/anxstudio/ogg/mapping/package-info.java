/**
 * How each codec is mapped to Ogg: its header packets, the meaning of its granule positions, and the length of its
 * packets. A codec is one class and one line in {@link dev.anxstudio.ogg.mapping.Mappings}.
 */
@NullMarked
package dev.anxstudio.ogg.mapping;

import org.jspecify.annotations.NullMarked;

/** The JVM's side of {@code io}: files as sources and sinks, and the processor's help with checksums. */
@NullMarked
package dev.anxstudio.files;

import org.jspecify.annotations.NullMarked;

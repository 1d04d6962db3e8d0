/** Files as sources and sinks, for the JVM. No script uses this package. */
@NullMarked
package dev.anxstudio.io.file;

import org.jspecify.annotations.NullMarked;

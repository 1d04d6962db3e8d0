/** ZIP archives. */
@NullMarked
package dev.anxstudio.io.zip;

import org.jspecify.annotations.NullMarked;

/** Formats that are known but not read, so that a file in one is refused by its name, with a way out. */
@NullMarked
package dev.anxstudio.annotations.foreign;

import org.jspecify.annotations.NullMarked;

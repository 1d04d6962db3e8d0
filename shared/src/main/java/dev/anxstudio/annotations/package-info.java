/** The library's entry to every annotation format. Input is recognised by its content, and output is chosen by name or
 * by extension. Adding a format is one package beside the others here, and one line in
 * {@link dev.anxstudio.annotations.registry.FormatRegistry}. */
@NullMarked
package dev.anxstudio.annotations;

import org.jspecify.annotations.NullMarked;

/**
 * The list of annotation formats. Input is recognised by its content, and output is chosen by name or by extension.
 * Adding a format is one package and one line in {@link dev.anxstudio.annotations.AnnotationFormats}.
 */
@NullMarked
package dev.anxstudio.annotations;

import org.jspecify.annotations.NullMarked;

/** The one list of annotation formats. Adding a format is one package, and one line in this list. */
@NullMarked
package dev.anxstudio.annotations.registry;

import org.jspecify.annotations.NullMarked;

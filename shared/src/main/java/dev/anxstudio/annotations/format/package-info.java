/** What a format implements to be recognised, read and written. This package knows no particular format. */
@NullMarked
package dev.anxstudio.annotations.format;

import org.jspecify.annotations.NullMarked;

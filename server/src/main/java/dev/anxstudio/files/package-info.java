/** What the program adds to {@code io.file}: versions of files, sources that threads share, and a faster Ogg checksum. */
@NullMarked
package dev.anxstudio.files;

import org.jspecify.annotations.NullMarked;

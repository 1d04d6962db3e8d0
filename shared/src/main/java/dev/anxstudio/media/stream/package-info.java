/** Media that is read once, while it is still being made. */
@NullMarked
package dev.anxstudio.media.stream;

import org.jspecify.annotations.NullMarked;

/** Tags, chapters and subtitles, apart from any one container's way of storing them. */
@NullMarked
package dev.anxstudio.media.metadata;

import org.jspecify.annotations.NullMarked;

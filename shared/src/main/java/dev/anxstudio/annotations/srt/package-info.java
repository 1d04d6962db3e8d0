/** SubRip subtitles. The format has no specification, so this follows what players and editors do. */
@NullMarked
package dev.anxstudio.annotations.srt;

import org.jspecify.annotations.NullMarked;

/** SubStation Alpha subtitles: ASS, and the older SSA. */
@NullMarked
package dev.anxstudio.annotations.ass;

import org.jspecify.annotations.NullMarked;

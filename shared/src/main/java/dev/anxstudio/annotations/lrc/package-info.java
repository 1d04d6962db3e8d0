/** LRC, the timed lyrics of music players. */
@NullMarked
package dev.anxstudio.annotations.lrc;

import org.jspecify.annotations.NullMarked;

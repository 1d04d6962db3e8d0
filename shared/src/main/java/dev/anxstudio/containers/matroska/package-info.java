/**
 * Matroska and WebM (RFC 9559): a demuxer that needs neither cues nor sizes, a muxer, and the WebM segments that Media
 * Source Extensions take.
 */
@NullMarked
package dev.anxstudio.containers.matroska;

import org.jspecify.annotations.NullMarked;

/**
 * MP4 and its relatives (ISO/IEC 14496-12, QuickTime): a demuxer that walks the sample tables in place, a muxer, and
 * the fragments that Media Source Extensions take.
 */
@NullMarked
package dev.anxstudio.containers.mp4;

import org.jspecify.annotations.NullMarked;

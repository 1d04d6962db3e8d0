/**
 * What containers must know of each codec's bitstream: how long a packet lasts, and what its configuration says. It
 * reads headers only.
 */
@NullMarked
package dev.anxstudio.media.codec;

import org.jspecify.annotations.NullMarked;

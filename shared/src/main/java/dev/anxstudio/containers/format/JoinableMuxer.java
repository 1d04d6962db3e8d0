package dev.anxstudio.containers.format;

import dev.anxstudio.media.Muxer;

/** Writes a format whose files still play when they are put one after another. */
public interface JoinableMuxer extends Muxer {}

/**
 * Native FLAC files (RFC 9639), read and written frame by frame. It also wraps PCM in FLAC frames, for browsers that
 * take FLAC and refuse PCM.
 */
@NullMarked
package dev.anxstudio.containers.flac;

import org.jspecify.annotations.NullMarked;

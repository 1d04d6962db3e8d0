/** Uncompressed sound that lies in one run of bytes: what WAV and AIFF share, and files with no header at all. */
@NullMarked
package dev.anxstudio.containers.pcm;

import org.jspecify.annotations.NullMarked;

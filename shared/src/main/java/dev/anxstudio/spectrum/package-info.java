/** The short-time spectrum of sound, for the studio's spectrogram. */
@NullMarked
package dev.anxstudio.spectrum;

import org.jspecify.annotations.NullMarked;

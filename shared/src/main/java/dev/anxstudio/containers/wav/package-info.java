/** WAVE files of integer or floating-point PCM, in their plain, extensible and 64-bit (RF64) forms. */
@NullMarked
package dev.anxstudio.containers.wav;

import org.jspecify.annotations.NullMarked;

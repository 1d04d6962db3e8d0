/**
 * WebVTT, as captions or as chapters. A valid file gives the times and text that a browser gives; what a browser would
 * discard is kept where its meaning is clear, and reported.
 */
@NullMarked
package dev.anxstudio.annotations.webvtt;

import org.jspecify.annotations.NullMarked;

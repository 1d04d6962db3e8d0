/**
 * Keeps several media in step. {@link MediaClock} has the common time, and a {@link DriftCorrector} holds one medium to
 * it. Nothing here calls the browser.
 */
@NullMarked
package dev.anxstudio.client.playback.clock;

import org.jspecify.annotations.NullMarked;

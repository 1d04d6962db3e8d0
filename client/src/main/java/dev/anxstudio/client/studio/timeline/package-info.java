/**
 * The timeline: a ruler, the waveform and a lane for each track, drawn on one canvas so that the cost follows the
 * pixels and not the clips. Each kind of drag is a {@code Gesture} in a file of its own.
 */
@NullMarked
package dev.anxstudio.client.studio.timeline;

import org.jspecify.annotations.NullMarked;

/**
 * Plays a SMIL presentation inside the widget. It is a script of its own, {@code anx-smil.js}, which a page loads only
 * when it meets SMIL. The schedule comes from the {@code smil} package; this package times and draws it.
 */
@NullMarked
package dev.anxstudio.client.playback.smil;

import org.jspecify.annotations.NullMarked;

/**
 * Subtitling: measuring captions against limits, mending their times and lines, making them from a transcript, and
 * correcting drift. {@link dev.anxstudio.client.studio.captions.SubtitleCommands} joins these to the editor.
 */
@NullMarked
package dev.anxstudio.client.studio.captions;

import org.jspecify.annotations.NullMarked;

/**
 * Plays recordings, for the studio and the widget alike.
 * Ordinary media goes straight to a {@code <video>}; Annodex and Ogg come back
 * from a worker as segments for Media Source Extensions, and Theora as pictures. Callers see none of that, only times
 * on the document's axis.
 */
@NullMarked
package dev.anxstudio.client.playback;

import org.jspecify.annotations.NullMarked;

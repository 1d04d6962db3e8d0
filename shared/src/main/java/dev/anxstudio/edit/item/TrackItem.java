package dev.anxstudio.edit.item;

import dev.anxstudio.document.ClipTrack;

/**
 * A track as a project stores it. Clips and other tracks refer to it by key, so that a rename is one change.
 *
 * @param key its first name, if that was free: two editors who each add "words" then get one track
 * @param order its place among the tracks, lowest first
 * @param track has keys where a document has the names of its parent, its vocabulary and the track that it overflows
 */
public record TrackItem(String key, int order, ClipTrack track) {

    public TrackItem withTrack(ClipTrack changed) {
        return new TrackItem(key, order, changed);
    }
}

package dev.anxstudio.client.playback;

/** The names of the workers' scripts in the player's folder. Embedding sites copy these files, so the names stay. */
public final class PlayerScripts {
    public static final String ANNOTATIONS_WORKER = "anx-notes.js";
    static final String MEDIA_WORKER = "anx-worker.js";

    private PlayerScripts() {}
}

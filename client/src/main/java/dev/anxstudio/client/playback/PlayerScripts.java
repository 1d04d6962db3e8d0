package dev.anxstudio.client.playback;

/** The names of the workers' scripts in the player's folder. Embedding sites copy these files, so the names stay. */
public final class PlayerScripts {
    /** Reads all annotations, and is several times the size of the scripts that read only the common ones. */
    public static final String FORMATS_WORKER = "anx-formats.js";

    public static final String SUBTITLES_WORKER = "anx-subtitles.js";

    static final String MEDIA_WORKER = "anx-worker.js";
    static final String LIVE_WORKER = "anx-live-worker.js";
    static final String CONTAINERS_WORKER = "anx-containers.js";

    private PlayerScripts() {}

    /** The small script to try first for the annotations in a file, given its name. */
    public static String annotationsWorker(String name) {
        return name.endsWith(".vtt") || name.endsWith(".srt") ? SUBTITLES_WORKER : "anx-notes.js";
    }
}

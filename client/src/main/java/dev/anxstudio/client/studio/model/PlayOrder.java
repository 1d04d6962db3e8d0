package dev.anxstudio.client.studio.model;

/** Where further files go. Sound for a silent picture, or a picture for sound, always plays along. */
public enum PlayOrder {
    IN_TURN,
    /** Pictures follow pictures and sound files follow sound files, but the two kinds play together. */
    SOUND_ALONG,
    TOGETHER
}

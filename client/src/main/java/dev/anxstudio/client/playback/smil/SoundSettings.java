package dev.anxstudio.client.playback.smil;

import dev.anxstudio.client.playback.Playable;

/** The viewer's settings, which hold for all media of a presentation. */
record SoundSettings(double rate, double volume, boolean muted) {
    private static final double SLOWEST = 0.0625;
    private static final double FASTEST = 16;

    /** Sets only what differs, since each change is an event. */
    void applyTo(Playable media, double rateFactor) {
        double corrected = Math.max(SLOWEST, Math.min(FASTEST, rate * rateFactor));
        if (media.rate() != corrected) {
            media.setRate(corrected);
        }
        if (media.volume() != volume) {
            media.setVolume(volume);
        }
        if (media.muted() != muted) {
            media.setMuted(muted);
        }
    }
}

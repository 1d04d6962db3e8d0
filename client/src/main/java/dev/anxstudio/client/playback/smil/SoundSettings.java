package dev.anxstudio.client.playback.smil;

import dev.anxstudio.client.playback.Playable;

/** The viewer's settings, which hold for all media of a presentation. */
record SoundSettings(double rate, double volume, boolean muted) {

    /** Sets only what differs, since each change is an event. The rate reaches media through the clock. */
    void applyTo(Playable media) {
        if (media.volume() != volume) {
            media.setVolume(volume);
        }
        if (media.muted() != muted) {
            media.setMuted(muted);
        }
    }
}

package dev.anxstudio.client.studio.session;

import dev.anxstudio.client.playback.clock.ClockedMedium;
import java.util.List;
import java.util.function.Consumer;

/** The project's media, as the {@link Transport} needs them. */
interface TransportMedia {

    /** In the order in which they may lead the clock. */
    List<? extends ClockedMedium> clocked();

    /** Whether more than one would play at a time. */
    boolean areSeveralAt(double time);

    /** Whether one that would play at a time is still on its way there. */
    boolean isSeekingAt(double time);

    /** The time of the frame after (1) or before (-1) the one at {@code time}. */
    double step(double time, int direction);

    void setMuted(boolean muted);

    /** Sets the listener for the events of every medium, which have the names of a media element's. */
    void onPlaybackEvent(Consumer<String> listener);
}

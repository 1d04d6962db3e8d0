package dev.anxstudio.client.playback;

import org.teavm.jso.JSObject;

/**
 * Something that plays: a recording or a SMIL presentation. Times are seconds on the document's axis. It is a
 * JavaScript interface so that a separately compiled script can implement it.
 */
public interface Playable extends JSObject {

    void play();

    void pause();

    /** Goes to the nearest time there is. Before anything is loaded, it sets where to begin. */
    void seek(double seconds);

    double currentTime();

    double startTime();

    /** NaN until it is known. */
    double endTime();

    /** Up to where it can play on from the current time without the network. */
    double bufferedTime();

    boolean paused();

    boolean ended();

    boolean seeking();

    /** As a media element has it: from 0, nothing, to 4, enough to play on. */
    int readyState();

    double rate();

    void setRate(double rate);

    double volume();

    void setVolume(double volume);

    boolean muted();

    void setMuted(boolean muted);

    /** 0 if there is no picture. */
    int videoWidth();

    int videoHeight();

    /** Why nothing plays, fit to show; empty if all is well. */
    String error();

    /** What is amiss although it plays, fit to show; or empty. */
    String warning();

    /** Stops, and lets go of workers, connections and buffers. */
    void close();
}

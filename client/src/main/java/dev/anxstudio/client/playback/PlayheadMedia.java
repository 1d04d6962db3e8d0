package dev.anxstudio.client.playback;

/** A media element and what loads a recording into it, as a {@link Playhead} needs them. */
interface PlayheadMedia {

    /** The element's own {@code currentTime}. Adding {@link #zero} gives the time in the recording. */
    double elementTime();

    void setElementTime(double seconds);

    int readyState();

    boolean isPaused();

    boolean isSeeking();

    /** Whether the element has reached the end of its source, which may be one part of several. */
    boolean isEnded();

    /** Runs {@code blocked} if the browser wants a gesture first. */
    void play(Runnable blocked);

    void pause();

    /** Whether a worker feeds the element, rather than the element reading the file itself. */
    boolean isRewrapped();

    /** The time in the recording at which the element's clock reads 0. */
    double zero();

    double start();

    double end();

    double bufferedUntil();

    /** The nearest time that exists. */
    double clamp(double time);

    /** The start of the part after the one that is loaded, or NaN. */
    double nextStart();

    /** Loads what is needed to play from a time. The element may get a new source for it. */
    void prepare(double time);

    /** False while a picture that is decoded in a worker lags behind a seek. */
    boolean showsCurrentPicture();

    /** The element has the metadata of a new source. */
    void sourceLoaded();

    /** The element has the recording's first data. */
    void dataLoaded();

    void timeAdvanced();

    void elementFailed();
}

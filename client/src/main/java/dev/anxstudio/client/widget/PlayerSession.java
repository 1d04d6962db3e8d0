package dev.anxstudio.client.widget;

import dev.anxstudio.client.browser.MediaUrl;
import dev.anxstudio.client.playback.Playable;
import dev.anxstudio.io.InputException;
import dev.anxstudio.time.TemporalQuery;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What the widget has open: a medium, its annotations and the intervals that a deep link asks for. It passes on the
 * medium's events, and adds {@code annotations} when those change.
 */
final class PlayerSession {
    private final SessionLoader loader;
    private final Consumer<String> events;
    private final Playable recording;
    private Playable playable;
    private AnnotationIndex annotations = AnnotationIndex.NONE;
    private LinkTarget target = LinkTarget.NOWHERE;
    private SeekTarget seekTarget = new SeekTarget(this::warn);
    private boolean annotationsRequested;
    private boolean annotationsSettled;
    private boolean mediumOpen;
    private boolean playWhenReady;
    private double lastTime = Double.NaN;
    private String failure = "";
    private String warning = "";

    PlayerSession(SessionLoader loader, Consumer<String> events) {
        this.loader = loader;
        this.events = events;
        recording = loader.recording();
        playable = recording;
    }

    void open(LinkTarget destination) {
        close();
        target = destination;
        MediaUrl address = MediaUrl.of(target.src());
        if (address.isPresentation()) {
            openPresentation();
        } else if (address.isCmml()) {
            readAnnotations(address.resource());
        } else {
            openRecording(target.src());
            if (!target.annotations().isEmpty()) {
                readAnnotations(target.annotations());
            }
        }
        if (Double.isNaN(target.time())) {
            locate(address);
        } else {
            seek(target.time());
        }
    }

    void close() {
        use(recording);
        recording.close();
        loader.reset();
        target = LinkTarget.NOWHERE;
        seekTarget = new SeekTarget(this::warn);
        annotationsRequested = false;
        annotationsSettled = false;
        mediumOpen = false;
        playWhenReady = false;
        lastTime = Double.NaN;
        failure = "";
        warning = "";
        annotations = AnnotationIndex.NONE;
        events.accept("annotations");
    }

    Playable playable() {
        return playable;
    }

    String url() {
        return target.src();
    }

    /** What is open and the present time, to return to later. */
    LinkTarget here() {
        double time = playable.readyState() > 0 ? playable.currentTime() : lastTime;
        return Double.isNaN(time) ? target : new LinkTarget(target.src(), target.annotations(), time);
    }

    String error() {
        return failure.isEmpty() && mediumOpen ? playable.error() : failure;
    }

    String warning() {
        return playable.warning().isEmpty() ? warning : playable.warning();
    }

    boolean paused() {
        return !playWhenReady && playable.paused();
    }

    void play() {
        playWhenReady = !isReady() && !url().isEmpty() && error().isEmpty();
        if (isReady()) {
            playable.play();
        }
    }

    void pause() {
        if (playWhenReady) {
            playWhenReady = false;
            events.accept("pause");
        }
        playable.pause();
    }

    /** A seek by the viewer or a script, which ends the playback of intervals. */
    void seek(double seconds) {
        seekTarget.seek(seconds);
        lastTime = seconds;
        proceed();
    }

    /** Goes where the fragment or the query of an address says. */
    void locate(MediaUrl address) {
        try {
            locate(IntervalPlayback.askedBy(address), address.fragment().isEmpty());
        } catch (InputException e) {
            warn("The link's time cannot be used: " + e.reason() + ".");
        }
    }

    /** Goes where a query says. If {@code mayFail}, one that names nothing here is passed over in silence. */
    void locate(@Nullable TemporalQuery query, boolean mayFail) {
        if (query != null) {
            seekTarget.locate(query, mayFail);
            proceed();
        }
    }

    /** Follows the playhead. */
    void tick() {
        lastTime = playable.readyState() > 0 ? playable.currentTime() : lastTime;
        seekTarget.tick(playable);
    }

    /** Opens the same source afresh at the same time, and plays on if it was playing. */
    void reopen() {
        boolean playing = !paused();
        open(here());
        if (playing) {
            play();
        }
    }

    /** Takes an event of the recording, or of the stream that it proved to be. */
    void onRecordingEvent(String type) {
        if (type.equals("recorded")) {
            reopen();
            return;
        }
        if (type.equals("listed")) {
            annotationsSettled |= target.annotations().isEmpty();
            proceed();
            return;
        }
        if (loader.foundDocument().equals("stream")) {
            // The recording pauses as it gives up, which the viewer did not ask for.
            playWhenReady |= type.equals("pause");
            if (type.equals("error")) {
                openStream();
            }
            return;
        }
        if (type.equals("error") && loader.foundDocument().equals("smil")) {
            recording.close();
            openPresentation();
            return;
        }
        if (type.equals("error") && loader.foundDocument().equals("cmml") && !annotationsRequested) {
            recording.close();
            mediumOpen = false;
            readAnnotations(MediaUrl.of(target.src()).resource());
            return;
        }
        if (type.equals("described") || type.equals("loadedmetadata")) {
            readEmbeddedAnnotations();
        }
        playWhenReady &= !type.equals("error");
        events.accept(type);
    }

    private boolean isReady() {
        return mediumOpen && !seekTarget.isPending();
    }

    /** Does what was put off, as far as it can be done now. */
    private void proceed() {
        if (!mediumOpen) {
            return;
        }
        // Annotations from another file may move the basetime, and with it the meaning of any time.
        if (annotationsSettled || target.annotations().isEmpty()) {
            seekTarget.resolve(annotations, annotationsSettled);
        }
        seekTarget.seekIfPending(playable);
        if (playWhenReady) {
            play();
        }
    }

    private void openRecording(String url) {
        loader.openRecording(url);
        mediumOpen = true;
    }

    private void openPresentation() {
        mediumOpen = false;
        annotationsRequested = true;
        loader.openPresentation(
                MediaUrl.of(target.src()).resource(),
                presentation -> {
                    use(presentation);
                    mediumOpen = true;
                },
                this::fail);
    }

    private void openStream() {
        recording.close();
        mediumOpen = false;
        seekTarget.mediumReplaced();
        loader.openStream(
                stream -> {
                    use(stream);
                    mediumOpen = true;
                    proceed();
                },
                annotationsRequested ? null : this::streamChanged,
                this::fail);
        annotationsRequested = true;
    }

    private void streamChanged(AnnotationIndex latest) {
        annotations = latest;
        events.accept("annotations");
        proceed();
    }

    /** The viewer's settings carry over from one medium to the next. */
    private void use(Playable next) {
        next.setVolume(playable.volume());
        next.setMuted(playable.muted());
        next.setRate(playable.rate());
        playable.close();
        playable = next;
    }

    /** Embedded annotations are read while the first picture is decoded, when its bytes have come, unless a deep link needs them sooner. */
    private void readEmbeddedAnnotations() {
        if (annotationsRequested) {
            proceed();
            return;
        }
        if (!loader.hasEmbeddedAnnotations()) {
            annotationsSettled = recording.readyState() > 0;
            proceed();
        } else if (seekTarget.isPending() || recording.readyState() > 0) {
            annotationsSettled = false;
            readAnnotations("");
        }
    }

    private void readAnnotations(String url) {
        annotationsRequested = true;
        loader.readAnnotations(url, this::annotationsLoaded, this::annotationsFailed);
    }

    /** Takes the annotations of a file, or those that a presentation has worked out. */
    void annotationsLoaded(AnnotationIndex arrived) {
        boolean embedded = mediumOpen && target.annotations().isEmpty();
        annotations = arrived;
        annotationsSettled = true;
        if (!mediumOpen) {
            String media = annotations.mediaUrl();
            if (!MediaUrl.of(media).isSafeSource()) {
                fail(MediaUrl.of(target.src()).name() + " names no recording to play.");
                return;
            }
            openRecording(media);
        }
        double basetime = annotations.basetime();
        if (basetime != 0 && !embedded) {
            loader.setBasetime(basetime);
            seekTarget.basetimeArrived(basetime);
        }
        events.accept("annotations");
        proceed();
    }

    private void annotationsFailed(String reason) {
        annotationsSettled = true;
        if (mediumOpen) {
            seekTarget.annotationsFailed();
            warn("The annotations are not shown. " + reason);
            proceed();
        } else {
            fail(reason);
        }
    }

    void warn(String message) {
        warning = message;
        events.accept("warning");
    }

    private void fail(String reason) {
        failure = reason;
        playWhenReady = false;
        events.accept("error");
    }
}

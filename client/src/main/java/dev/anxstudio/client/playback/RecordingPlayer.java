package dev.anxstudio.client.playback;

import dev.anxstudio.client.browser.HostPage;
import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.browser.MediaElement;
import dev.anxstudio.client.browser.Url;
import dev.anxstudio.client.worker.jobs.FileLocation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSNumber;

/**
 * Plays any recording in a container element, as one media element would. Its events have the names of a media
 * element's, plus {@code warning}, {@code blocked} (the browser wants a gesture first) and {@code described} (tracks
 * and annotations are known).
 */
public final class RecordingPlayer implements Playable {
    static final String[] ELEMENT_EVENTS = {
        "loadedmetadata",
        "durationchange",
        "loadeddata",
        "canplay",
        "progress",
        "resize",
        "play",
        "playing",
        "waiting",
        "pause",
        "timeupdate",
        "seeked",
        "ended",
        "error"
    };

    private final MediaElement video = MediaElement.create();
    private final Html canvas = Html.create("canvas");
    private final String folder;
    private final Consumer<String> events;
    private @Nullable Playhead head;
    private @Nullable MediaLoader loader;
    private double basetime = Double.NaN;
    private String error = "";
    private String failedKind = "";
    private int openings;

    /** Appends a video and a canvas to the container; {@code folder} is the URL of the player's scripts. */
    public RecordingPlayer(Html container, String folder, Consumer<String> events) {
        this.folder = Url.resolve(folder);
        this.events = events;
        canvas.setHidden(true);
        video.html().setAttribute("preload", "metadata");
        container.append(video.html());
        container.append(canvas);
        video.html().on("volumechange", event -> emit("volumechange"));
        for (String type : ELEMENT_EVENTS) {
            video.html().on(type, event -> {
                if (head != null) {
                    head.onElementEvent(type);
                    hideAbsentPicture();
                }
            });
        }
    }

    public void open(String url) {
        open(null, Url.resolve(url));
    }

    public void open(LocalFile file) {
        open(file, file.getName());
    }

    private void open(@Nullable LocalFile file, String address) {
        close();
        emit("loadstart");
        ElementMedia media = new ElementMedia(
                new ElementMedia.Outputs(video, canvas, folder), file, address, this::emit, this::failed);
        head = media.playhead();
        loader = media.loader();
        loader.start();
    }

    @Override
    public void close() {
        unload();
        openings++;
        error = "";
        failedKind = "";
    }

    /** Says what time the start of the media has on the document's axis. NaN leaves it the recording's own. */
    public void setBasetime(double seconds) {
        double before = shift();
        basetime = seconds;
        if (readyState() > 0 && shift() != before) {
            emit("durationchange");
            emit("timeupdate");
        }
    }

    @Override
    public void play() {
        if (head != null) {
            head.play();
        }
    }

    @Override
    public void pause() {
        if (head != null) {
            head.pause();
        }
    }

    @Override
    public void seek(double seconds) {
        if (head != null && !Double.isNaN(seconds)) {
            head.seek(seconds - shift());
        }
    }

    @Override
    public double currentTime() {
        return (head == null ? 0 : head.position()) + shift();
    }

    @Override
    public double startTime() {
        return (head == null ? 0 : head.start()) + shift();
    }

    @Override
    public double endTime() {
        return head == null ? Double.NaN : head.end() + shift();
    }

    @Override
    public double bufferedTime() {
        return (head == null ? 0 : head.buffered()) + shift();
    }

    /** The start and the end of each stretch that can be played without the network. */
    public JSArray<JSNumber> bufferedRanges() {
        JSArray<JSNumber> times = new JSArray<>();
        MediaElement.Ranges ranges = video.getBuffered();
        for (int i = 0; loader != null && i < ranges.getLength(); i++) {
            double start = Math.max(startTime(), ranges.start(i) + loader.zero() + shift());
            double end = Math.min(endTime(), ranges.end(i) + loader.zero() + shift());
            if (start < end) {
                times.push(JSNumber.valueOf(start));
                times.push(JSNumber.valueOf(end));
            }
        }
        return times;
    }

    @Override
    public boolean paused() {
        return head == null || !head.isPlaying();
    }

    @Override
    public boolean ended() {
        return head != null && head.isEnded();
    }

    @Override
    public boolean seeking() {
        return head != null && head.isSeeking();
    }

    @Override
    public int readyState() {
        return head == null ? 0 : head.readyState();
    }

    @Override
    public double rate() {
        return video.getPlaybackRate();
    }

    @Override
    public void setRate(double rate) {
        if (rate != rate()) {
            video.setRate(rate);
            emit("ratechange");
        }
    }

    @Override
    public double volume() {
        return video.getVolume();
    }

    @Override
    public void setVolume(double volume) {
        video.setVolume(volume);
    }

    @Override
    public boolean muted() {
        return video.isMuted();
    }

    @Override
    public void setMuted(boolean muted) {
        video.setMuted(muted);
    }

    @Override
    public int videoWidth() {
        PartInfo.Stream drawn = loader == null ? null : loader.drawn();
        return drawn == null ? video.getVideoWidth() : drawn.width();
    }

    @Override
    public int videoHeight() {
        PartInfo.Stream drawn = loader == null ? null : loader.drawn();
        return drawn == null ? video.getVideoHeight() : drawn.height();
    }

    /** The element that shows the picture: the video, or for Theora the canvas. */
    public Html picture() {
        return canvas.isHidden() ? video.html() : canvas;
    }

    @Override
    public String error() {
        return error;
    }

    @Override
    public String warning() {
        return loader == null ? "" : loader.warning();
    }

    /** A name for each picture, or for each sound, once they are known. */
    public List<String> trackNames(boolean pictures) {
        List<String> names = new ArrayList<>();
        for (PartInfo.Stream stream : loader == null ? List.<PartInfo.Stream>of() : loader.tracks(pictures)) {
            String name =
                    stream.name().isEmpty() ? (pictures ? "Picture " : "Audio ") + (names.size() + 1) : stream.name();
            names.add(stream.language().isEmpty() ? name : name + " (" + stream.language() + ")");
        }
        return names;
    }

    /** The place among {@link #trackNames} of the picture or sound that plays. */
    public int track(boolean picture) {
        return loader == null ? 0 : loader.track(picture);
    }

    /** Goes on with another picture or sound, from the same time. */
    public void selectTrack(boolean picture, int index) {
        if (head != null
                && loader != null
                && index != track(picture)
                && index >= 0
                && index < trackNames(picture).size()) {
            head.keepPosition();
            loader.selectTrack(picture, index);
        }
    }

    /** The language of each sound; empty where it is not known. */
    public List<String> soundLanguages() {
        List<String> languages = new ArrayList<>();
        for (PartInfo.Stream stream : loader == null ? List.<PartInfo.Stream>of() : loader.tracks(false)) {
            languages.add(stream.language());
        }
        return languages;
    }

    /** Where a worker finds the recording's own CMML or chapters; null if none are known of. */
    public @Nullable FileLocation annotationSource() {
        RecordingInfo found = description();
        return loader != null && found != null && found.annotated() ? loader.source() : null;
    }

    /** Lends the elements to an open-ended stream. Nothing else may be opened until that is closed. */
    public LiveBridge.Stream openStream(LiveBridge script, String url, LiveBridge.Host host) {
        return script.open(url, video.html(), canvas, host);
    }

    /** After an error: {@code smil}, {@code cmml} or {@code stream} if the source proved to be such. */
    public String foundDocument() {
        return failedKind;
    }

    /** The worker fills in a still where a camera has no frames, which must not pass for that moment's picture. */
    private void hideAbsentPicture() {
        boolean absent = head != null && loader != null && loader.lacksPictureAt(head.position());
        picture().getStyle().setProperty("opacity", absent ? "0" : "");
    }

    private @Nullable RecordingInfo description() {
        return loader == null ? null : loader.description();
    }

    private double shift() {
        RecordingInfo found = description();
        return Double.isNaN(basetime) ? 0 : basetime - (found == null ? 0 : found.basetime());
    }

    private void failed(String reason) {
        failedKind = loader == null ? "" : loader.kind();
        unload();
        error = reason;
        emit("error");
    }

    private void unload() {
        if (loader != null) {
            loader.close();
        }
        head = null;
        loader = null;
        canvas.setHidden(true);
        video.html().setHidden(false);
    }

    /** Never from within a call, so that a listener is free to call back. */
    private void emit(String type) {
        int opening = openings;
        HostPage.soon(() -> {
            if (opening == openings) {
                events.accept(type);
            }
        });
    }
}

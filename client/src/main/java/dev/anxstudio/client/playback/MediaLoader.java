package dev.anxstudio.client.playback;

import dev.anxstudio.client.browser.FetchResponse;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.browser.MediaElement;
import dev.anxstudio.client.browser.MediaSource;
import dev.anxstudio.client.browser.MediaUrl;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.browser.Url;
import dev.anxstudio.client.worker.WorkerClient;
import dev.anxstudio.client.worker.jobs.FileLocation;
import dev.anxstudio.client.worker.jobs.OpenRecording;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Window;

/**
 * Gets one recording into a media element: directly where the browser can play it, else through a worker. Its times
 * are on the recording's own axis.
 */
final class MediaLoader {
    static final String OFFLINE = "The connection was lost. Trying again\u2026";
    private static final String NO_RANGES = "Seeking is not possible: the host sends no ranges.";
    private static final String SLOW = "Still loading. If its host sends no ranges, the whole file must arrive first.";
    private static final int SLOW_MS = 6000;

    /** The tracks of one file seldom begin and end exactly together. */
    private static final double SLACK_SECONDS = 0.2;

    /** Is told what the element's own events do not report. */
    interface Listener {
        double position();

        /** The element is about to get another source. */
        void reloading();

        /** Either {@code described} or {@code warning}. */
        void changed(String what);

        /** The canvas has caught up with a seek. */
        void pictureShown();

        void failed(String reason);
    }

    private final ElementMedia.Outputs outputs;
    private final MediaElement video;
    private final Listener listener;

    private final MediaUrl name;
    private String url;
    private FileLocation source;
    private @Nullable WorkerClient worker;
    private @Nullable RecordingInfo description;
    private @Nullable RewrappedPart rewrapped;
    private String kind = "";
    private String notice = "";
    private String unreadable = "";
    private int videoTrack;
    private int audioTrack;
    private boolean downloading;
    private boolean downloaded;
    private boolean triedDirectly;
    private boolean closed;

    /** Takes a file, or else an absolute URL. */
    MediaLoader(ElementMedia.Outputs outputs, @Nullable LocalFile file, String address, Listener listener) {
        this.outputs = outputs;
        video = outputs.video();
        this.listener = listener;
        if (file == null) {
            name = MediaUrl.of(address);
            url = name.resource();
            source = FileLocation.of(url, null);
        } else {
            name = new MediaUrl(address, "", "");
            url = file.createUrl();
            source = FileLocation.of("", file);
        }
    }

    void start() {
        if (name.isOrdinaryMedia()) {
            playDirectly();
        } else {
            int timer = Window.setTimeout(() -> warn(SLOW), SLOW_MS);
            examine(false, false, () -> {
                Window.clearTimeout(timer);
                warn("");
                if (description != null) {
                    moveTo(listener.position());
                } else if (kind.equals("smil") || kind.equals("cmml")) {
                    listener.failed(name.name() + " is a document, not a recording.");
                } else {
                    // It may be ordinary media after all, on a host that lets elements read it but not scripts.
                    playDirectly();
                }
            });
        }
    }

    /** Where a worker finds the recording. */
    FileLocation source() {
        return source;
    }

    String kind() {
        return kind;
    }

    @Nullable
    RecordingInfo description() {
        return description;
    }

    boolean isRewrapped() {
        return rewrapped != null;
    }

    /** The time at which the element's clock reads 0. */
    double zero() {
        return rewrapped == null ? 0 : rewrapped.zero();
    }

    /** The video track that is drawn on the canvas, if one is. */
    PartInfo.@Nullable Stream drawn() {
        return rewrapped == null ? null : rewrapped.drawn();
    }

    boolean showsCurrentPicture() {
        return rewrapped == null || rewrapped.showsCurrentPicture();
    }

    String warning() {
        if (rewrapped != null && rewrapped.isOffline()) {
            return OFFLINE;
        }
        return notice.isEmpty() && description != null ? description.warning() : notice;
    }

    /** The nearest time that exists. */
    double clamp(double time) {
        if (description != null && (rewrapped != null || kind.equals("ogg"))) {
            return PartInfo.at(description.parts(), time).clamp(time);
        }
        return video.getDuration() >= 0 ? Math.max(0, Math.min(time, video.getDuration())) : time;
    }

    /** Where to go on from when the part that is playing ends, or NaN. Parts may overlap a little. */
    double nextStart() {
        if (rewrapped == null || description == null || rewrapped.part().end() >= description.end()) {
            return Double.NaN;
        }
        return clamp(rewrapped.part().end());
    }

    /** The video or audio tracks of the part that is playing. */
    List<PartInfo.Stream> tracks(boolean pictures) {
        if (description == null) {
            return List.of();
        }
        return (rewrapped == null ? description.parts().get(0) : rewrapped.part()).streams(pictures);
    }

    /** Whether the chosen one of several pictures has not begun at a time, or has ended. */
    boolean lacksPictureAt(double time) {
        List<PartInfo.Stream> pictures = tracks(true);
        return pictures.size() > Math.max(1, videoTrack)
                && (time < pictures.get(videoTrack).start() - SLACK_SECONDS
                        || time > pictures.get(videoTrack).end() + SLACK_SECONDS);
    }

    int track(boolean picture) {
        return picture ? videoTrack : audioTrack;
    }

    /** Browsers play only the first tracks of ordinary media, so from here on that is rewrapped too. */
    void selectTrack(boolean picture, int index) {
        videoTrack = picture ? index : videoTrack;
        audioTrack = picture ? audioTrack : index;
        double position = listener.position();
        stopBuffering();
        moveTo(position);
    }

    /** Prepares a rewrapped recording for playing from a time. */
    void moveTo(double time) {
        if (description == null || worker == null) {
            return;
        }
        PartInfo part = PartInfo.at(description.parts(), time);
        if (rewrapped == null || rewrapped.part().index() != part.index()) {
            load(worker, part);
        }
        if (rewrapped != null) {
            rewrapped.moveTo(time);
        }
    }

    /** An element cannot seek in a file whose host sends no ranges, but can in a copy. False if that has been tried. */
    boolean downloadToSeek() {
        if (downloaded || rewrapped != null || !(video.getDuration() < Double.POSITIVE_INFINITY)) {
            return false;
        }
        downloaded = true;
        listener.reloading();
        video.pause();
        downloading = true;
        Promise.of(FetchResponse.file(url)).then(file -> playCopy(file, ""), failure -> playCopy(null, NO_RANGES));
        return true;
    }

    boolean isDownloading() {
        return downloading;
    }

    private void playCopy(@Nullable LocalFile file, String warning) {
        if (!closed) {
            url = file == null ? url : file.createUrl();
            source = FileLocation.of(source.getUrl(), file);
            downloading = false;
            warn(warning);
            playDirectly();
        }
    }

    void timeAdvanced() {
        if (rewrapped != null) {
            rewrapped.timeAdvanced();
        }
    }

    /** Parses media that plays directly, for what browsers do not report: tracks, chapters, undecodable video. */
    void playsDirectly() {
        boolean noPicture = video.getVideoWidth() == 0;
        boolean readable = source.getFile() != null || Url.isSameOrigin(url);
        if (description == null && (name.mayHavePictures() ? noPicture || readable : kind.equals("movie"))) {
            examine(true, !noPicture, () -> {
                if (noPicture
                        && description != null
                        && !description.parts().get(0).streams(true).isEmpty()) {
                    moveTo(listener.position());
                }
            });
        } else if (!unreadable.isEmpty() && name.isPlayable()) {
            warn(unreadable + " It plays without annotations, and perhaps without its picture.");
        }
    }

    /** The browser cannot play it. Rewrapping may still work, and otherwise it finds the name of the codec at fault. */
    void elementFailed() {
        if (rewrapped != null && description != null) {
            PartInfo part = rewrapped.part();
            // Chromium takes FLAC of 12 or 20 bits in Ogg, but not in MP4. Its own clock starts at 0.
            if (!triedDirectly
                    && part.codecs().equals("FLAC")
                    && part.start() == 0
                    && description.parts().size() == 1) {
                listener.reloading();
                stopBuffering();
                playDirectly();
            } else {
                listener.failed("This browser could not decode " + name.name() + " (" + part.codecs() + ").");
            }
            return;
        }
        listener.reloading();
        examine(true, false, () -> {
            if (description == null) {
                listener.failed(unreadable);
            } else {
                moveTo(listener.position());
            }
        });
    }

    void close() {
        stopBuffering();
        if (worker != null) {
            worker.close();
        }
        video.unload();
        closed = true;
        if (downloaded || source.getUrl().isEmpty()) {
            LocalFile.revokeUrl(url);
        }
    }

    private void warn(String text) {
        if (!closed && !text.equals(notice)) {
            notice = text;
            listener.changed("warning");
        }
    }

    private void playDirectly() {
        triedDirectly = true;
        listener.reloading();
        video.setSrc(url);
    }

    /** Opens the source in the worker; {@link OpenRecording.Request} explains the flags. */
    private void examine(boolean thorough, boolean optional, Runnable then) {
        if (worker != null) {
            worker.close();
        }
        // Only the larger script can fill a gap in the sound without changing the codec.
        boolean larger = thorough || !MediaSource.canChangeType();
        worker = new WorkerClient(
                outputs.folder() + (larger ? PlayerScripts.CONTAINERS_WORKER : PlayerScripts.MEDIA_WORKER));
        worker.send(OpenRecording.JOB, OpenRecording.Request.of(source, thorough, optional))
                .then(
                        reply -> {
                            kind = reply.getKind();
                            if (reply.getFile() != null) {
                                source = FileLocation.of(source.getUrl(), reply.getFile());
                            }
                            if (!reply.getUnreadable().isEmpty()) {
                                listener.failed(reply.getUnreadable());
                                return;
                            }
                            OpenRecording.RecordingDescription parsed = reply.getDescription();
                            description = parsed == null ? null : RecordingInfo.of(parsed);
                            listener.changed("described");
                            then.run();
                        },
                        failure -> {
                            unreadable = String.valueOf(failure.getMessage());
                            then.run();
                        });
    }

    private void load(WorkerClient reader, PartInfo part) {
        stopBuffering();
        listener.reloading();
        PartInfo.Choice choice = part.choose(videoTrack, audioTrack, MediaSource::supports);
        if (choice.video() == null && choice.audio() == null) {
            listener.failed(choice.warning());
            return;
        }
        notice = choice.warning();
        rewrapped = new RewrappedPart(outputs, reader, part, choice, listener, () -> clamp(listener.position()));
        listener.changed("warning");
    }

    private void stopBuffering() {
        if (rewrapped != null) {
            rewrapped.close();
        }
        rewrapped = null;
    }
}

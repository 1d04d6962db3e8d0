package dev.anxstudio.client.playback;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.browser.MediaElement;
import dev.anxstudio.client.browser.MediaSource;
import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.browser.Url;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gets one recording into a media element: directly where the browser can play it, else through the engine. Its times
 * are on the recording's own axis.
 */
final class MediaLoader {
    private static final String OFFLINE = "The connection was lost. Trying again\u2026";

    /** Hears what the element's own events do not tell. */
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

    private final MediaElement video;
    private final Html canvas;
    private final String folder;
    private final Listener listener;
    private final PlainObject source = PlainObject.create();
    private final MediaUrl name;
    private final String url;
    private @Nullable PlaybackWorker worker;
    private @Nullable RecordingInfo description;
    private @Nullable BufferController buffering;
    private @Nullable TheoraRenderer screen;
    private PartInfo.@Nullable Stream drawn;
    private String kind = "";
    private String complaint = "";
    private String unreadable = "";
    private int audioTrack;
    private boolean offline;

    /** Takes a file, or else an absolute URL. */
    MediaLoader(
            MediaElement video,
            Html canvas,
            String folder,
            @Nullable LocalFile file,
            String address,
            Listener listener) {
        this.video = video;
        this.canvas = canvas;
        this.folder = folder;
        this.listener = listener;
        if (file == null) {
            name = MediaUrl.of(address);
            url = name.resource();
            source.with("url", url);
        } else {
            name = new MediaUrl(address, "", "");
            url = file.createUrl();
            source.with("file", file);
        }
    }

    void start() {
        if (name.isOrdinaryMedia()) {
            playDirectly();
        } else {
            examine(false, () -> {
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

    /** What the engine is given to read it: a {@code url}, or a {@code file} if it is all here. */
    PlainObject source() {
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
        return buffering != null;
    }

    /** The time at which the element's clock reads 0. */
    double zero() {
        return buffering == null ? 0 : buffering.zero();
    }

    /** The video track that is drawn on the canvas, if one is. */
    PartInfo.@Nullable Stream drawn() {
        return drawn;
    }

    boolean showsCurrentPicture() {
        return screen == null || screen.isCurrent();
    }

    String warning() {
        if (offline) {
            return OFFLINE;
        }
        return complaint.isEmpty() && description != null ? description.warning() : complaint;
    }

    /** The nearest time that exists. */
    double clamp(double time) {
        if (description != null && (buffering != null || kind.equals("ogg"))) {
            return PartInfo.at(description.parts(), time).clamp(time);
        }
        return video.getDuration() >= 0 ? Math.max(0, Math.min(time, video.getDuration())) : time;
    }

    /** Where to go on from when the part that is playing ends, or NaN. Parts may overlap a little. */
    double nextStart() {
        if (buffering == null || description == null || buffering.part().end() >= description.end()) {
            return Double.NaN;
        }
        return clamp(buffering.part().end());
    }

    List<PartInfo.Stream> audioTracks() {
        if (description == null) {
            return List.of();
        }
        return (buffering == null ? description.parts().get(0) : buffering.part()).streams(false);
    }

    int audioTrack() {
        return audioTrack;
    }

    /** Browsers play only the first audio track of ordinary media, so from here on that is rewrapped too. */
    void selectAudioTrack(int index) {
        audioTrack = index;
        double position = listener.position();
        stopFeeding();
        moveTo(position);
    }

    /** Prepares a rewrapped recording for playing from a time. */
    void moveTo(double time) {
        if (description == null || worker == null) {
            return;
        }
        PartInfo part = PartInfo.at(description.parts(), time);
        if (buffering == null || buffering.part().index() != part.index()) {
            load(worker, part);
        }
        if (buffering != null) {
            buffering.moveTo(part.clamp(time));
        }
    }

    void timeAdvanced() {
        if (screen != null) {
            screen.update();
        }
    }

    /** Looks into media that plays directly, for what browsers keep quiet about: tracks, chapters, a lost picture. */
    void playsDirectly() {
        boolean dark = video.getVideoWidth() == 0;
        boolean readable = source.has("file") || Url.isSameOrigin(url);
        if (description == null && (name.mayHavePictures() ? dark || readable : kind.equals("movie"))) {
            source.with("optional", !dark);
            examine(true, () -> {
                source.with("optional", false);
                if (dark
                        && description != null
                        && !description.parts().get(0).streams(true).isEmpty()) {
                    moveTo(listener.position());
                }
            });
        } else if (!unreadable.isEmpty() && name.isPlayable()) {
            complaint = unreadable + " It plays without annotations, and perhaps without its picture.";
            listener.changed("warning");
        }
    }

    /** The browser gave up. Rewrapping may still work, and otherwise it finds the name of the codec at fault. */
    void elementFailed() {
        if (buffering != null && description != null) {
            listener.failed("This browser could not decode " + name.name() + " (" + codecs(buffering.part()) + ").");
            return;
        }
        listener.reloading();
        examine(true, () -> {
            if (description == null) {
                listener.failed(unreadable);
            } else {
                moveTo(listener.position());
            }
        });
    }

    void close() {
        stopFeeding();
        if (worker != null) {
            worker.close();
        }
        video.unload();
        if (source.has("file") && !source.has("url")) {
            LocalFile.revokeUrl(url);
        }
    }

    private void playDirectly() {
        listener.reloading();
        video.setSrc(url);
    }

    /** Has the engine open the source. Unless {@code thoroughly}, it leaves ordinary media unread. */
    private void examine(boolean thoroughly, Runnable then) {
        if (worker == null) {
            worker = PlaybackWorker.forMedia(folder);
        }
        worker.ask("open", source.with("thoroughly", thoroughly))
                .then(
                        answer -> {
                            kind = answer.text("kind");
                            if (answer.has("file")) {
                                source.with("file", answer.object("file"));
                            }
                            if (answer.has("unreadable")) {
                                listener.failed(answer.text("unreadable"));
                                return;
                            }
                            description = answer.has("parts") ? RecordingInfo.of(answer) : null;
                            listener.changed("described");
                            then.run();
                        },
                        failure -> {
                            unreadable = String.valueOf(failure.getMessage());
                            then.run();
                        });
    }

    private void load(PlaybackWorker reader, PartInfo part) {
        stopFeeding();
        listener.reloading();
        PartInfo.Choice choice = part.choose(audioTrack, MediaSource::supports);
        if (choice.video() == null && choice.audio() == null) {
            listener.failed(choice.complaint());
            return;
        }
        complaint = choice.complaint();
        PlainObject selection = PlainObject.create().with("part", part.index());
        select(selection, "video", choice.video());
        select(selection, "audio", choice.audio());
        if (selection.text("videoType").equals(PartInfo.THEORA)) {
            drawn = choice.video();
            screen = new TheoraRenderer(
                    canvas,
                    video,
                    folder,
                    listener::position,
                    listener::pictureShown,
                    failure -> listener.failed(String.valueOf(failure.getMessage())));
        }
        buffering = new BufferController(video, reader, part, selection, screen, new Supply());
        listener.changed("warning");
    }

    private static void select(PlainObject selection, String role, PartInfo.@Nullable Stream stream) {
        if (stream != null) {
            selection.with(role, stream.index()).with(role + "Type", stream.type(MediaSource::supports));
        }
    }

    private static String codecs(PartInfo part) {
        StringBuilder names = new StringBuilder();
        for (PartInfo.Stream stream : part.streams()) {
            names.append(names.length() == 0 ? "" : ", ").append(stream.codec());
        }
        return names.toString();
    }

    private void stopFeeding() {
        if (buffering != null) {
            buffering.close();
        }
        if (screen != null) {
            screen.close();
        }
        buffering = null;
        screen = null;
        drawn = null;
        offline = false;
    }

    private final class Supply implements BufferController.Listener {
        @Override
        public double position() {
            return clamp(listener.position());
        }

        @Override
        public void connectionChanged(boolean lost) {
            if (offline != lost) {
                offline = lost;
                listener.changed("warning");
            }
        }

        @Override
        public void failed(String reason) {
            listener.failed(reason);
        }
    }
}

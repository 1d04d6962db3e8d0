package dev.anxstudio.client.studio.session;

import dev.anxstudio.client.browser.ChannelRouter;
import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.playback.RecordingPlayer;
import dev.anxstudio.client.playback.clock.ClockedMedium;
import dev.anxstudio.client.playback.clock.DriftCorrector;
import dev.anxstudio.client.studio.model.FrameTimes;
import dev.anxstudio.client.studio.model.ImportPlacement;
import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.client.worker.jobs.ReadStretch;
import dev.anxstudio.client.worker.studio.MediaInfo;
import dev.anxstudio.document.Import;
import dev.anxstudio.merging.ImportUri;
import dev.anxstudio.time.Timeline;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One import of the project: its file if that is available, where it lies, and the element that plays it. */
public final class ProjectMedium implements ClockedMedium {
    private final @Nullable MediaInfo info;
    private final Html picture = Html.create("div");
    private Import item;
    private ImportPlacement placement = new ImportPlacement(new TimeRange(0, 0), 0);
    private @Nullable LocalFile file;
    private @Nullable RecordingPlayer playback;
    private @Nullable DriftCorrector corrector;
    private @Nullable MediaAnalysis analysis;
    private @Nullable ChannelRouter router;
    private int solo = ReadStretch.ALL_CHANNELS;
    private MediaChoices.Showing showing = MediaChoices.Showing.UNKNOWN;
    private boolean missing;

    ProjectMedium(Import item, @Nullable MediaInfo info) {
        this.item = item;
        this.info = info;
        missing = info == null;
    }

    public Import item() {
        return item;
    }

    public String name() {
        return ImportUri.fileName(item.src());
    }

    /** Null if the project has never had the file. */
    public @Nullable MediaInfo info() {
        return info;
    }

    public @Nullable LocalFile file() {
        return file;
    }

    /** Whether the user must be asked for the file. */
    public boolean isMissing() {
        return missing;
    }

    /** Whether it plays from a server, because the file is not here. */
    public boolean isStreamed() {
        return file == null && playback != null;
    }

    public boolean hasVideo() {
        return info != null && info.video();
    }

    public boolean hasSound() {
        return info != null && info.audio();
    }

    /** What its author calls it, or else its file's name. */
    public String title() {
        return item.attributes().title().isEmpty() ? name() : item.attributes().title();
    }

    public MediaChoices.Showing showing() {
        return showing;
    }

    public boolean playsWithOthers() {
        return showing.withOthers();
    }

    /** For the choice among the pictures and sounds inside the file; null until it is open. */
    public @Nullable RecordingPlayer player() {
        return playback;
    }

    /** When the frame that shows at a time starts, if its frames are known; else that time. */
    public double frameStart(double time) {
        FrameTimes frames = analysis == null ? null : analysis.frames();
        Double start = frames == null ? null : frames.step(time - placement.offset(), 0);
        return start == null ? time : start + placement.offset();
    }

    public ImportPlacement placement() {
        return placement;
    }

    public @Nullable MediaAnalysis analysis() {
        return analysis;
    }

    /** How many channels its sound has; 0 until that is known. */
    public int channels() {
        return analysis == null ? 0 : analysis.waveforms().channels();
    }

    /** The channel that is heard alone, or {@link ReadStretch#ALL_CHANNELS}. */
    public int solo() {
        return solo;
    }

    public void setSolo(int channel) {
        Html element = picture.querySelector("video");
        if (channel != solo && element != null) {
            router = router == null ? ChannelRouter.of(element, ChannelRouter.MAX_CHANNELS) : router;
            router.route(channel);
            solo = channel;
        }
    }

    /** Holds the video or canvas. */
    public Html container() {
        return picture;
    }

    /** The element that shows the present frame. */
    public @Nullable Html picture() {
        return playback == null || playback.videoWidth() == 0 ? null : playback.picture();
    }

    /** The picture's width over its height as it is shown, as a ratio of CSS; empty until that is known. */
    public String shape() {
        return playback == null || playback.videoWidth() == 0
                ? ""
                : playback.videoWidth() + "/" + playback.videoHeight();
    }

    /** Why it cannot be played, or not all of it; empty if it can. */
    public String problem() {
        if (playback == null) {
            return "";
        }
        return playback.error().isEmpty() ? playback.warning() : playback.error();
    }

    /** Returns whether it has moved. */
    boolean place(Import newItem, Timeline timeline) {
        ImportPlacement before = placement;
        item = newItem;
        if (info != null) {
            placement = ImportPlacement.of(item, timeline, info);
        }
        return !placement.equals(before);
    }

    void show(MediaChoices.Showing how) {
        showing = how;
    }

    void markMissing() {
        missing = playback == null;
    }

    void attach(LocalFile found, MediaAnalysis measured, Consumer<String> events) {
        file = found;
        missing = false;
        analysis = measured;
        player(events).open(found);
    }

    void stream(String url, Consumer<String> events) {
        missing = false;
        player(events).open(url);
    }

    private RecordingPlayer player(Consumer<String> events) {
        if (playback == null) {
            playback = new RecordingPlayer(picture, "player/", type -> {
                if (corrector != null && type.equals("loadedmetadata")) {
                    corrector.sourceChanged();
                }
                events.accept(type);
            });
            corrector = new DriftCorrector(playback, DriftCorrector.Mode.FRAME_ACCURATE);
        }
        return playback;
    }

    @Override
    public double playedTime(double clockTime) {
        if (playback == null || !canPlay(clockTime)) {
            return Double.NaN;
        }
        return playback.ended() ? placement.span().end() : playback.currentTime() + placement.offset();
    }

    /** The studio does not hold back one file for another. */
    @Override
    public boolean isStalled(double clockTime) {
        return false;
    }

    @Override
    public void follow(double clockTime, double speed) {
        if (playback == null || corrector == null) {
            return;
        }
        if (speed > 0 && canPlay(clockTime)) {
            corrector.play(clockTime - placement.offset(), speed);
        } else if (clockTime == placement.span().clamp(clockTime) && (speed == 0 || isWanted())) {
            corrector.hold(clockTime - placement.offset());
        } else if (showing.withOthers() && clockTime < placement.span().start()) {
            // It joins the others without a seek.
            corrector.hold(placement.span().start() - placement.offset());
        } else {
            playback.pause();
        }
    }

    @Override
    public void keepUp(double clockTime, double speed) {
        if (corrector != null && showing.withOthers() && canPlay(clockTime)) {
            corrector.keepUp(clockTime - placement.offset(), speed);
        } else {
            follow(clockTime, speed);
        }
    }

    @Override
    public void clockJumped() {
        if (corrector != null) {
            corrector.clockJumped();
        }
    }

    void setSound(boolean muted, double volume) {
        if (playback != null) {
            playback.setMuted(muted || (showing.withOthers() && !showing.heard()));
            playback.setVolume(volume);
        }
    }

    boolean canPlay(double time) {
        return playback != null
                && isWanted()
                && playback.error().isEmpty()
                && placement.span().contains(time);
    }

    boolean isSeeking() {
        return playback != null && playback.seeking();
    }

    /** One that is neither seen nor heard is not decoded while the others play. */
    private boolean isWanted() {
        return showing.heard() || showing.has(MediaChoices.Aspect.PICTURE);
    }

    void close() {
        if (playback != null) {
            playback.close();
        }
        if (analysis != null) {
            analysis.stop();
        }
        if (router != null) {
            router.close();
        }
        picture.remove();
    }
}

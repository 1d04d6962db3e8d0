package dev.anxstudio.client.playback.smil;

import dev.anxstudio.client.browser.HostPage;
import dev.anxstudio.client.browser.MediaUrl;
import dev.anxstudio.client.playback.RecordingPlayer;
import dev.anxstudio.client.playback.clock.ClockedMedium;
import dev.anxstudio.client.playback.clock.DriftCorrector;
import dev.anxstudio.smil.MediaObject;
import dev.anxstudio.smil.ScheduledItem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Plays one item while it is active, and preloads it just before. */
final class ItemPlayer implements ClockedMedium {
    private static final int HAVE_CURRENT_DATA = 2;
    private static final int HAVE_FUTURE_DATA = 3;

    private final ScheduledItem item;
    private final ItemView view;
    private final Consumer<String> events;
    private final double begin;
    private final double playEnd;
    private @Nullable RecordingPlayer playback;
    private @Nullable DriftCorrector corrector;
    private boolean failed;
    private boolean active;

    /** {@code events} receives those of its media; {@code url} is empty if there is nothing that may be loaded. */
    ItemPlayer(ScheduledItem item, ItemView view, String url, String folder, Consumer<String> events) {
        this.item = item;
        this.view = view;
        this.events = events;
        begin = item.extent().start().toDouble();
        playEnd = item.playEnd() == null
                ? Double.POSITIVE_INFINITY
                : item.playEnd().toDouble();
        MediaObject.Kind kind = item.media().kind();
        if (item.missing() || kind == MediaObject.Kind.OTHER || (url.isEmpty() && !isText())) {
            fail();
        } else if (kind == MediaObject.Kind.IMAGE) {
            view.showImage(url, this::fail);
        } else if (!isText()) {
            playback = new RecordingPlayer(view.content(), folder, this::onMediaEvent);
            corrector = new DriftCorrector(playback, DriftCorrector.Mode.SMOOTH);
            playback.open(url);
        }
    }

    /** The name of its file if that could not be shown; else empty. */
    String failedFile() {
        MediaUrl address = MediaUrl.of(item.media().src());
        return !failed ? "" : address.path().startsWith("data:") ? "embedded media" : address.name();
    }

    @Override
    public boolean isStalled(double time) {
        if (playback == null || !active) {
            return false;
        }
        boolean moving = !playback.paused() && time < playEnd && !playback.ended();
        return playback.seeking() || playback.readyState() < (moving ? HAVE_FUTURE_DATA : HAVE_CURRENT_DATA);
    }

    @Override
    public double playedTime(double time) {
        return playback == null || !active || playback.paused() || playback.seeking()
                ? Double.NaN
                : playback.currentTime()
                        - playback.startTime()
                        - item.clipBegin().toDouble()
                        + begin;
    }

    /** Stays hidden, at its first frame. */
    void preload(SoundSettings sound) {
        active = false;
        view.show(false, begin);
        apply(sound);
    }

    void show(double time, SoundSettings sound) {
        active = true;
        boolean soundOnly = playback != null && playback.videoWidth() == 0;
        // Once the presentation is over, a frozen item keeps its last state.
        double moment = item.extent().end() == null
                ? time
                : Math.min(time, item.extent().end().toDouble() - 0.001);
        view.show(!soundOnly, moment);
        if (isText() && !failed) {
            List<String> lines = new ArrayList<>();
            for (ScheduledItem.Text text : item.texts()) {
                if (ItemPlayers.contains(text.extent(), moment) || item.media().kind() == MediaObject.Kind.TEXT) {
                    lines.add(text.text());
                }
            }
            view.showText(String.join("\n", lines));
        }
        apply(sound);
    }

    @Override
    public void follow(double time, double speed) {
        if (playback == null || corrector == null || playback.readyState() == 0) {
            return;
        }
        double elapsed = active ? Math.min(time, playEnd) - begin : 0;
        double mediaTime =
                Math.min(playback.startTime() + elapsed + item.clipBegin().toDouble(), playback.endTime());
        if (active && speed > 0 && time < playEnd) {
            corrector.play(mediaTime, speed);
        } else {
            corrector.hold(mediaTime);
        }
    }

    @Override
    public void clockJumped() {
        if (corrector != null) {
            corrector.clockJumped();
        }
    }

    void close() {
        if (playback != null) {
            playback.close();
        }
        playback = null;
    }

    private void apply(SoundSettings sound) {
        if (playback != null) {
            sound.applyTo(playback);
        }
    }

    private void onMediaEvent(String type) {
        if (type.equals("error")) {
            fail();
        } else if (type.equals("resize") && playback != null) {
            view.resize(new PixelSize(playback.videoWidth(), playback.videoHeight()));
        }
        events.accept(type);
    }

    private boolean isText() {
        return item.media().kind() == MediaObject.Kind.TEXT || item.media().kind() == MediaObject.Kind.TIMED_TEXT;
    }

    private void fail() {
        close();
        failed = true;
        view.showText(item.media().alt());
        HostPage.soon(() -> events.accept("warning"));
    }
}

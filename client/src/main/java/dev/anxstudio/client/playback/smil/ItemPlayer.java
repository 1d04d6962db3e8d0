package dev.anxstudio.client.playback.smil;

import dev.anxstudio.client.browser.HostPage;
import dev.anxstudio.client.playback.MediaUrl;
import dev.anxstudio.client.playback.RecordingPlayer;
import dev.anxstudio.smil.MediaObject;
import dev.anxstudio.smil.ScheduledItem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One item while it is on, or about to be. Audio and video are told the presentation's time, and keep to it. */
final class ItemPlayer {
    /** Past this, playing media is put back in step by a seek; short of it, by playing a little faster or slower. */
    private static final double MAX_DRIFT_SECONDS = 0.4;

    private static final double UNNOTICED_DRIFT_SECONDS = 0.04;
    private static final double CATCH_UP = 0.05;
    private static final int HAVE_CURRENT_DATA = 2;
    private static final int HAVE_FUTURE_DATA = 3;

    private final ScheduledItem item;
    private final ItemView view;
    private final Consumer<String> events;
    private final double begin;
    private final double playEnd;
    private @Nullable RecordingPlayer playback;
    private boolean failed;
    private double sought = Double.NaN;

    /** {@code events} hears those of its media; {@code url} is empty if there is nothing that may be loaded. */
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
            playback = new RecordingPlayer(view.content(), folder, this::heard);
            playback.open(url);
        }
    }

    /** The name of its file if that could not be shown; else empty. */
    String complaint() {
        MediaUrl address = MediaUrl.of(item.media().src());
        return !failed ? "" : address.path().startsWith("data:") ? "embedded media" : address.name();
    }

    /** Whether the presentation has to wait for it. */
    boolean isLate(double time) {
        if (playback == null) {
            return false;
        }
        boolean moving = !playback.paused() && time < playEnd && !playback.ended();
        return playback.seeking() || playback.readyState() < (moving ? HAVE_FUTURE_DATA : HAVE_CURRENT_DATA);
    }

    /** The presentation's time as its playing media has it; NaN if it is not playing. */
    double clock() {
        return playback == null || playback.paused() || playback.seeking()
                ? Double.NaN
                : playback.currentTime()
                        - playback.startTime()
                        - item.clipBegin().toDouble()
                        + begin;
    }

    /** Waits unseen, at its first frame. */
    void standBy(SoundSettings sound) {
        view.show(false, begin);
        steer(begin, false, sound);
    }

    void perform(double time, boolean running, SoundSettings sound) {
        boolean unseen = playback != null && playback.videoWidth() == 0;
        // Once the presentation is over, what is held stays as it last was.
        double moment = item.extent().end() == null
                ? time
                : Math.min(time, item.extent().end().toDouble() - 0.001);
        view.show(!unseen, moment);
        if (isText() && !failed) {
            List<String> said = new ArrayList<>();
            for (ScheduledItem.Text text : item.texts()) {
                if (ItemPlayers.holds(text.extent(), moment) || item.media().kind() == MediaObject.Kind.TEXT) {
                    said.add(text.text());
                }
            }
            view.showText(String.join("\n", said));
        }
        steer(time, running && time < playEnd, sound);
    }

    /** Forgets where its media is, after a seek of the whole. */
    void displace() {
        sought = Double.NaN;
    }

    void close() {
        if (playback != null) {
            playback.close();
        }
        playback = null;
    }

    private void steer(double time, boolean moving, SoundSettings sound) {
        RecordingPlayer media = playback;
        if (media == null || media.readyState() == 0) {
            return;
        }
        double offset = Math.min(time, playEnd) - begin + item.clipBegin().toDouble();
        double wanted = Math.min(media.startTime() + offset, media.endTime());
        double drift = media.currentTime() - wanted;
        double allowed = Double.isNaN(sought) ? UNNOTICED_DRIFT_SECONDS : MAX_DRIFT_SECONDS;
        if (Math.abs(drift) > allowed && wanted != sought) {
            media.seek(wanted);
            drift = 0;
        }
        sought = Double.isNaN(sought) || drift == 0 ? wanted : sought;
        double correction = Math.abs(drift) > UNNOTICED_DRIFT_SECONDS && moving ? -Math.signum(drift) * CATCH_UP : 0;
        sound.applyTo(media, 1 + correction);
        if (!moving) {
            media.pause();
        } else if (!media.ended()) {
            media.play();
        }
    }

    private void heard(String type) {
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

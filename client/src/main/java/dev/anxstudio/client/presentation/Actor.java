package dev.anxstudio.client.presentation;

import dev.anxstudio.client.browser.Page;
import dev.anxstudio.client.playback.Address;
import dev.anxstudio.client.playback.Playback;
import dev.anxstudio.smil.Item;
import dev.anxstudio.smil.Media;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One item while it is on, or about to be. Audio and video are told the presentation's time, and keep to it. */
final class Actor {
    /** Past this, playing media is put back in step by a seek; short of it, by playing a little faster or slower. */
    private static final double MAX_DRIFT_SECONDS = 0.4;

    private static final double UNNOTICED_DRIFT_SECONDS = 0.04;
    private static final double CATCH_UP = 0.05;
    private static final int HAVE_CURRENT_DATA = 2;
    private static final int HAVE_FUTURE_DATA = 3;

    private final Item item;
    private final Figure figure;
    private final Consumer<String> events;
    private final double begin;
    private final double playEnd;
    private @Nullable Playback playback;
    private boolean failed;
    private double sought = Double.NaN;

    /** {@code events} hears those of its media; {@code url} is empty if there is nothing that may be loaded. */
    Actor(Item item, Figure figure, String url, String folder, Consumer<String> events) {
        this.item = item;
        this.figure = figure;
        this.events = events;
        begin = item.extent().start().toDouble();
        playEnd = item.playEnd() == null
                ? Double.POSITIVE_INFINITY
                : item.playEnd().toDouble();
        Media.Kind kind = item.media().kind();
        if (item.missing() || kind == Media.Kind.OTHER || (url.isEmpty() && !isText())) {
            fail();
        } else if (kind == Media.Kind.IMAGE) {
            figure.showImage(url, this::fail);
        } else if (!isText()) {
            playback = new Playback(figure.content(), folder, this::heard);
            playback.open(url);
        }
    }

    /** The name of its file if that could not be shown; else empty. */
    String complaint() {
        Address address = Address.of(item.media().src());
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
    void standBy(Sound sound) {
        figure.show(false, begin);
        steer(begin, false, sound);
    }

    void perform(double time, boolean running, Sound sound) {
        boolean unseen = playback != null && playback.videoWidth() == 0;
        // Once the presentation is over, what is held stays as it last was.
        double moment = item.extent().end() == null
                ? time
                : Math.min(time, item.extent().end().toDouble() - 0.001);
        figure.show(!unseen, moment);
        if (isText() && !failed) {
            List<String> said = new ArrayList<>();
            for (Item.Text text : item.texts()) {
                if (Cast.holds(text.extent(), moment) || item.media().kind() == Media.Kind.TEXT) {
                    said.add(text.text());
                }
            }
            figure.showText(String.join("\n", said));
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

    private void steer(double time, boolean moving, Sound sound) {
        Playback media = playback;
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
            figure.resize(new Size(playback.videoWidth(), playback.videoHeight()));
        }
        events.accept(type);
    }

    private boolean isText() {
        return item.media().kind() == Media.Kind.TEXT || item.media().kind() == Media.Kind.TIMED_TEXT;
    }

    private void fail() {
        close();
        failed = true;
        figure.showText(item.media().alt());
        Page.soon(() -> events.accept("warning"));
    }
}

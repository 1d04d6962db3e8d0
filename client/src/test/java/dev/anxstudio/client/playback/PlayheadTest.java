package dev.anxstudio.client.playback;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlayheadTest {
    private final TwoParts media = new TwoParts();
    private final List<String> events = new ArrayList<>();
    private final Playhead head = new Playhead(media, events::add, events::add);

    private void load() {
        head.onElementEvent("loadedmetadata");
        head.onElementEvent("loadeddata");
    }

    @Test
    void beginsAtATimeSoughtBeforeLoadingWithoutSeekEvents() {
        head.seek(4);
        load();
        assertThat(media.time).isEqualTo(4);
        assertThat(events)
                .containsExactly("durationchange", "loadedmetadata", "resize", "loadeddata", "canplay", "timeupdate");
    }

    @Test
    void endsASeekOnlyWhenThePictureHasCaughtUp() {
        load();
        events.clear();
        media.pictureCurrent = false;
        head.seek(5);
        head.onElementEvent("seeked");
        assertThat(events).containsExactly("seeking");

        media.pictureCurrent = true;
        head.pictureShown();
        assertThat(events).containsExactly("seeking", "timeupdate", "seeked");
    }

    @Test
    void playsIntoTheNextPartOfAChainAsOneRecording() {
        load();
        head.play();
        events.clear();
        media.time = 10;
        head.onElementEvent("ended");
        assertThat(head.position()).isEqualTo(10);
        load();
        assertThat(media.paused).isFalse();
        assertThat(events).containsExactly("resize", "timeupdate");

        media.time = 10;
        head.onElementEvent("ended");
        assertThat(head.position()).isEqualTo(20);
        assertThat(events).endsWith("pause", "ended");
        head.play();
        assertThat(head.position()).isZero();
    }

    @Test
    void playsOnAfterASeekThatOvertakesTheEventsOfTheEnd() {
        load();
        head.play();
        media.time = 10;
        media.paused = true;

        head.seek(2);
        head.play();
        head.onElementEvent("pause");
        head.onElementEvent("ended");

        assertThat(head.isPlaying()).isTrue();
        assertThat(media.paused).isFalse();
    }

    @Test
    void pausesIfTheBrowserWantsAGesture() {
        head.play();
        media.blocked.run();
        assertThat(events).containsExactly("play", "blocked", "pause");
        assertThat(head.isPlaying()).isFalse();
    }

    @Test
    void followsAPauseThatTheBrowserMakes() {
        load();
        head.play();
        media.paused = true;
        head.onElementEvent("pause");
        assertThat(head.isPlaying()).isFalse();
    }

    /** A chain of two parts of ten seconds. */
    private final class TwoParts implements PlayheadMedia {
        double zero;
        double time;
        boolean paused = true;
        boolean pictureCurrent = true;
        Runnable blocked = () -> {};

        @Override
        public void prepare(double wanted) {
            double start = wanted < 10 ? 0 : 10;
            if (start != zero) {
                head.reloading();
                zero = start;
                time = 0;
                paused = true;
            }
        }

        @Override
        public double elementTime() {
            return time;
        }

        @Override
        public void setElementTime(double seconds) {
            time = seconds;
        }

        @Override
        public int readyState() {
            return 4;
        }

        @Override
        public boolean isPaused() {
            return paused;
        }

        @Override
        public boolean isSeeking() {
            return false;
        }

        @Override
        public boolean isEnded() {
            return time >= 10;
        }

        @Override
        public void play(Runnable ifBlocked) {
            paused = false;
            blocked = ifBlocked;
        }

        @Override
        public void pause() {
            paused = true;
        }

        @Override
        public boolean isRewrapped() {
            return true;
        }

        @Override
        public double zero() {
            return zero;
        }

        @Override
        public double start() {
            return 0;
        }

        @Override
        public double end() {
            return 20;
        }

        @Override
        public double bufferedUntil() {
            return zero + time;
        }

        @Override
        public double clamp(double wanted) {
            return Math.max(0, Math.min(20, wanted));
        }

        @Override
        public double nextStart() {
            return zero == 0 ? 10 : Double.NaN;
        }

        @Override
        public boolean showsCurrentPicture() {
            return pictureCurrent;
        }

        @Override
        public void sourceLoaded() {}

        @Override
        public void dataLoaded() {}

        @Override
        public void timeAdvanced() {}

        @Override
        public void elementFailed() {}
    }
}

package dev.anxstudio.client.studio.session;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.client.playback.clock.FakeClockedMedium;
import dev.anxstudio.client.studio.model.TimeRange;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class TransportTest {
    private final FakeClockedMedium medium = new FakeClockedMedium();
    private final Media media = new Media();
    private final List<Runnable> frames = new ArrayList<>();
    private TimeRange extent = new TimeRange(10, 60);
    private double millis;
    private final Transport transport =
            new Transport(media, () -> extent, () -> new TimeRange(20, 22), () -> millis, frames::add);

    private void nextFrameAfter(double seconds) {
        millis += seconds * 1000;
        frames.remove(0).run();
    }

    @Test
    void playsFromWhereItStoodHoweverLongItWasPaused() {
        millis += 5000;
        transport.play();
        nextFrameAfter(1);
        assertThat(transport.position()).isEqualTo(11);
    }

    @Test
    void severalMediaStartTogetherButDoNotWaitForEver() {
        media.several = true;
        media.seeking = true;
        transport.play();
        nextFrameAfter(1);
        assertThat(List.of(transport.position(), medium.speed)).containsExactly(10.0, 0.0);

        media.seeking = false;
        nextFrameAfter(1);
        assertThat(List.of(transport.position(), medium.speed)).containsExactly(10.0, 1.0);

        media.seeking = true;
        transport.seek(30);
        nextFrameAfter(5);
        assertThat(List.of(transport.position(), medium.speed)).containsExactly(30.0, 1.0);
    }

    @Test
    void stopsAtTheEndAndThenPlaysFromTheStart() {
        transport.play();
        nextFrameAfter(70);
        assertThat(transport.isPlaying()).isFalse();
        assertThat(transport.position()).isEqualTo(60);

        transport.play();
        assertThat(transport.position()).isEqualTo(10);
    }

    @Test
    void playsTheSelectionOnceOrInALoop() {
        transport.playSelection();
        nextFrameAfter(3);
        assertThat(List.of(medium.time, medium.speed)).containsExactly(22.0, 0.0);

        transport.setLooping(true);
        transport.playSelection();
        nextFrameAfter(3);
        assertThat(List.of(medium.time, medium.speed)).containsExactly(20.0, 1.0);
    }

    @Test
    void pausesWhereTheMediumIsRatherThanAtTheLastFrame() {
        transport.play();
        medium.played = 10.25;
        transport.pause();
        assertThat(transport.position()).isEqualTo(10.25);
    }

    @Test
    void shuttlesUpToEightTimesAndStopsAtTheStart() {
        transport.seek(30);
        List<Double> speeds = new ArrayList<>();
        for (int direction : new int[] {1, 1, 1, 1, 1, -1, -1}) {
            transport.shuttle(direction);
            speeds.add(transport.speed());
        }
        assertThat(speeds).containsExactly(1.0, 2.0, 4.0, 8.0, 8.0, -1.0, -2.0);

        nextFrameAfter(15);
        assertThat(transport.position()).isEqualTo(10);
        assertThat(transport.isPlaying()).isFalse();
    }

    @Test
    void movesOnMediaEventsInATabThatGetsNoFrames() {
        transport.setMuted(true);
        transport.play();
        medium.played = 12;
        media.events.accept("timeupdate");
        assertThat(transport.position()).isEqualTo(12);
        assertThat(media.muted).isTrue();
    }

    @Test
    void pausesIfTheBrowserBlocksPlayback() {
        transport.play();
        media.events.accept("blocked");
        assertThat(transport.isPlaying()).isFalse();
    }

    @Test
    void pausesToStepAndStaysInsideARecordingThatShrinks() {
        transport.seek(50);
        transport.play();
        transport.step(1);
        assertThat(List.of(medium.time, medium.speed)).containsExactly(50.5, 0.0);

        extent = new TimeRange(10, 40);
        transport.settle();
        assertThat(medium.time).isEqualTo(40);
    }

    private final class Media implements TransportMedia {
        Consumer<String> events = type -> {};
        boolean several;
        boolean seeking;
        boolean muted;

        @Override
        public List<FakeClockedMedium> clocked() {
            return List.of(medium);
        }

        @Override
        public boolean areSeveralAt(double time) {
            return several;
        }

        @Override
        public boolean isSeekingAt(double time) {
            return seeking;
        }

        @Override
        public double step(double time, int direction) {
            return time + direction * 0.5;
        }

        @Override
        public void setMuted(boolean mute) {
            muted = mute;
        }

        @Override
        public void onPlaybackEvent(Consumer<String> listener) {
            events = listener;
        }
    }
}

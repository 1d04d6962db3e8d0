package dev.anxstudio.client.worker.studio.shots;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

/** Grey footage at 25 frames a second, in which each scene is a seeded landscape of waves. */
class ShotDetectorTest {
    private static final Picture FIRST = scene(1);
    private static final Picture SECOND = scene(2);
    private static final Picture BLACK = (x, y) -> 0;

    private interface Picture {
        double level(int x, int y);

        default Picture panned(int pixels) {
            return (x, y) -> level(x + pixels, y);
        }

        default Picture mixed(Picture other, double share) {
            double clamped = Math.max(0, Math.min(1, share));
            return (x, y) -> (1 - clamped) * level(x, y) + clamped * other.level(x, y);
        }
    }

    @Test
    void findsTheFirstFrameOfEachShotHoweverShortAndUpToTheEnd() {
        assertThat(cuts(100, n -> n < 30 ? FIRST : n < 38 ? SECOND : n < 97 ? FIRST.panned(200) : SECOND))
                .containsExactly(30, 38, 97);
    }

    @Test
    void aFastPanIsOneShotAndACutDuringItIsFound() {
        assertThat(cuts(70, n -> FIRST.panned(15 * Math.max(0, n - 30)))).isEmpty();
        assertThat(cuts(60, n -> (n < 30 ? FIRST : SECOND).panned(9 * n))).containsExactly(30);
    }

    @Test
    void flashesAndAChangeOfExposureAreNoCuts() {
        Picture white = (x, y) -> 255;

        assertThat(cuts(90, n -> n == 15 || (n >= 40 && n < 43) ? white : FIRST.mixed(BLACK, n < 70 ? 0 : 0.3)))
                .isEmpty();
    }

    @Test
    void findsACutInTheDarkAndBetweenBlackBars() {
        assertThat(cuts(40, n -> (n < 20 ? FIRST : SECOND).mixed(BLACK, 0.85))).containsExactly(20);
        assertThat(cuts(40, n -> (x, y) -> x < 48 || x >= 96 ? 0 : (n < 20 ? FIRST : SECOND).level(x, y)))
                .containsExactly(20);
    }

    @Test
    void repeatedFramesDoNotMakeMovementLookLikeCuts() {
        assertThat(cuts(80, n -> (n < 42 ? FIRST : SECOND).panned(n / 3 * 14))).containsExactly(42);
    }

    @Test
    void aDissolveIsOneBoundaryInItsMiddle() {
        assertThat(cuts(100, n -> FIRST.mixed(SECOND, (n - 38) / 24.0)))
                .singleElement()
                .satisfies(frame -> assertThat(frame).isBetween(47, 53));
    }

    @Test
    void aShotAfterAFadeBeginsWhereTheBlackEndsButAFadeInAndOutIsOneShot() {
        assertThat(cuts(110, n -> n < 55 ? FIRST.mixed(BLACK, (n - 30) / 15.0) : BLACK.mixed(SECOND, (n - 60) / 15.0)))
                .singleElement()
                .satisfies(frame -> assertThat(frame).isBetween(61, 63));
        assertThat(cuts(100, n -> BLACK.mixed(FIRST.panned(n), Math.min(n, 99 - n) / 25.0)))
                .isEmpty();
    }

    @Test
    void slidesWithOneFrameEachAreShots() {
        List<Double> found = new ArrayList<>();
        ShotDetector detector = new ShotDetector((seconds, strength) -> found.add(strength >= 1 ? seconds : -1));
        for (int slide = 0; slide < 4; slide++) {
            detector.add(7.5 * slide, pixels(scene(slide)));
        }
        detector.finish();

        assertThat(found).containsExactly(7.5, 15.0, 22.5);
    }

    private static List<Integer> cuts(int frames, IntFunction<Picture> footage) {
        List<Integer> cuts = new ArrayList<>();
        ShotDetector detector = new ShotDetector((seconds, strength) -> {
            if (strength >= 1) {
                cuts.add((int) Math.round(seconds * 25));
            }
        });
        for (int n = 0; n < frames; n++) {
            detector.add(n / 25.0, pixels(footage.apply(n)));
        }
        detector.finish();
        return cuts;
    }

    private static byte[] pixels(Picture picture) {
        byte[] rgba = new byte[4 * ShotDetector.WIDTH * ShotDetector.HEIGHT];
        for (int i = 0; i < rgba.length / 4; i++) {
            byte level =
                    (byte) Math.max(0, Math.min(255, picture.level(i % ShotDetector.WIDTH, i / ShotDetector.WIDTH)));
            rgba[4 * i] = level;
            rgba[4 * i + 1] = level;
            rgba[4 * i + 2] = level;
        }
        return rgba;
    }

    private static Picture scene(int seed) {
        Random random = new Random(seed);
        double[][] levels = new double[ShotDetector.HEIGHT][800];
        for (int wave = 0; wave < 12; wave++) {
            double across = 0.12 * random.nextGaussian();
            double down = 0.12 * random.nextGaussian();
            double phase = 7 * random.nextDouble();
            for (int y = 0; y < levels.length; y++) {
                for (int x = 0; x < levels[y].length; x++) {
                    levels[y][x] += 18 * Math.sin(across * x + down * y + phase);
                }
            }
        }
        return (x, y) -> 128 + levels[y][x];
    }
}

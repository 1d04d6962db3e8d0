package dev.anxstudio.e2e.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.anxstudio.io.Problems;
import dev.anxstudio.testing.Anx;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A cut from an .anx file begins and ends as exactly as its container can say. */
class MediaCutTest {
    /** Frames 18 to 37, where keyframes come every twelve. */
    private static final Interval CUT = new Interval(Rational.parse("0.72"), Rational.parse("1.52"));

    private static final double START = 0.72;
    private static final double END = 1.52;

    private final Problems problems = new Problems();

    private DecodedMedia cut(String name, String extension) {
        return DecodedMedia.of(Remux.export(Remux.build(MediaSample.named(name)), CUT, extension, problems));
    }

    @ParameterizedTest
    @ValueSource(strings = {"h264-aac.mp4", "negative-offsets.mp4", "rotated-90.mov", "hevc-mp3.mp4", "vp9-opus.mp4"})
    void startsMp4OnTheExactFrame(String name) {
        DecodedMedia cut = cut(name, "mp4");

        assertThat(cut.frames()).hasSize(20);
        cut.assertFrames(DecodedMedia.once(MediaSample.named(name)).framesBetween(START, END));
        assertThat(problems.list()).isEmpty();
    }

    @Test
    void cutsFromTheCommandLine() {
        Path output = MediaSample.save("command-line.mp4", new byte[0]);
        Path source = MediaSample.named("variable-rate.mp4");

        Anx.run("cut", Remux.build(source), "t=0.72/1.52", "-o", output).ok();

        DecodedMedia.of(output).assertFrames(DecodedMedia.once(source).framesBetween(START, END));
    }

    @ParameterizedTest
    @CsvSource({"h264-aac.mp4, mkv", "vp9-opus.mp4, webm"})
    void startsMatroskaAtTheKeyframeAndSaysSo(String name, String extension) {
        DecodedMedia cut = cut(name, extension);

        DecodedMedia source = DecodedMedia.once(MediaSample.named(name));
        assertThat(cut.hashes()).startsWith(source.hashes().subList(12, 38).toArray(String[]::new));
        assertThat(cut.frames().size()).isLessThanOrEqualTo(28);
        assertThat(cut.frames().get(0).seconds()).isZero();
        assertThat(problems.list()).singleElement().asString().contains("starts 0.24 s early");
    }

    /** ffmpeg 5 does not trim the last packet of MP4. A shift by one sample would make an error of about 0.04. */
    @ParameterizedTest
    @CsvSource({
        "16-bit.wav, wav, 88200, 0, 0",
        "float.wav, mkv, 44100, 0, 0",
        "constant.mp3, mp3, 88200, 0, 0.001",
        "24-bit.flac, mp4, 192000, 16384, 0",
        "aac.m4a, m4a, 192000, 2048, 0.01",
        "vp9-opus.mp4, m4a, 48000, 960, 0.01"
    })
    void startsSoundOnTheExactSample(String name, String extension, int perSecond, int surplus, double maxError) {
        double[] cut = cut(name, extension).sampleValues();

        double[] source = DecodedMedia.once(MediaSample.named(name)).sampleValues();
        int first = (int) Math.round(START * perSecond);
        int count = (int) Math.round((END - START) * perSecond);
        assertThat(cut.length).isBetween(count, count + surplus);
        double meanSquare = IntStream.range(0, count)
                .mapToDouble(i -> Math.pow(cut[i] - source[first + i], 2))
                .average()
                .orElseThrow();
        assertThat(Math.sqrt(meanSquare)).isLessThanOrEqualTo(maxError);
    }

    /** Matroska is read from a cluster well before the cut. Only Opus can hide its preroll. */
    @ParameterizedTest
    @CsvSource({
        "vp9-opus.webm, opus, 48000, 48",
        "vp8-vorbis.webm, oga, 44100, 4096",
        "variable-rate-flac.mkv, oga, 44100, 9216"
    })
    void startsSoundInOggNoEarlierThanItsPreroll(String name, String extension, int perSecond, int surplus) {
        Interval late = new Interval(Rational.parse("1.5"), Rational.parse("1.75"));

        DecodedMedia cut = DecodedMedia.of(Remux.export(MediaSample.named(name), late, extension, problems));

        assertThat(cut.sampleValues().length).isBetween(perSecond / 4, perSecond / 4 + surplus);
    }

    @Test
    void losesNoOpusToThePreSkipOfAnEarlierCut() {
        Interval outer = new Interval(Rational.parse("0.5"), Rational.parse("1.5"));
        Interval inner = new Interval(Rational.parse("0.215"), Rational.parse("0.715"));
        Path first = Remux.export(MediaSample.named("vp9-opus.webm"), outer, "opus", problems);

        DecodedMedia second = DecodedMedia.of(Remux.export(first, inner, "opus", problems));

        assertThat(second.sampleValues().length).isEqualTo(24_000);
    }

    @Test
    void trimsAnMp3FileThatHadNoDelayOfItsOwn() {
        Interval opening = new Interval(Rational.ZERO, Rational.of(1));
        Path source = MediaSample.named("bare.mp3");

        DecodedMedia cut = DecodedMedia.of(Remux.export(Remux.build(source), opening, "mp3", problems));

        assertThat(cut.sampleValues())
                .containsExactly(Arrays.copyOf(DecodedMedia.once(source).sampleValues(), 16_000));
    }

    @Test
    void keepsWholeFlacFramesAndNumbersThemAfresh() {
        Path output = Remux.export(Remux.build(MediaSample.named("16-bit.flac")), CUT, "flac", problems);

        DecodedMedia cut = DecodedMedia.of(output, "-err_detect", "crccheck");

        // Frames 6 to 14, of 4608 samples each.
        double[] source = DecodedMedia.once(MediaSample.named("16-bit.flac")).sampleValues();
        assertThat(cut.sampleValues()).containsExactly(Arrays.copyOfRange(source, 6 * 4608, 15 * 4608));
        assertThat(cut.soundStart()).isZero();
        assertThat(Remux.open(output, problems).duration()).isEqualTo(Rational.of(9 * 4608, 44_100));
        assertThat(problems.list()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"h264-aac.mp4", "dash.mp4", "pcm.mov", "h264-aac.mkv", "variable.mp3", "adts.aac", "24-bit.flac"
            })
    void cutsTheSameFromTheSourceItself(String name) {
        byte[] throughAnx = MediaSample.bytes(Remux.export(Remux.build(MediaSample.named(name)), CUT, "mkv", problems));
        DecodedMedia expected = DecodedMedia.of(MediaSample.save("through-anx.mkv", throughAnx));

        DecodedMedia direct = DecodedMedia.of(Remux.export(MediaSample.named(name), CUT, "mkv", problems));

        direct.assertFrames(expected.frames());
        assertThat(direct.soundEnd()).isCloseTo(expected.soundEnd(), within(0.002));
    }
}

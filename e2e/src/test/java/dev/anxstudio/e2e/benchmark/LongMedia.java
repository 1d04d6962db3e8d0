package dev.anxstudio.e2e.benchmark;

import dev.anxstudio.testing.Ffmpeg;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;

/**
 * The long recordings that benchmarks work on. Each is a short piece, encoded once and repeated, and is kept in the
 * folder that {@code ANX_BENCH_DIR} names, or else in {@code anx-bench} under the temporary folder.
 *
 * <p>The top left corner of the picture tells the time: see {@link #cornerGrey}.
 */
public final class LongMedia {
    /** How long the repeated piece is: a whole number of AAC frames, and of groups of pictures. */
    public static final int PIECE_SECONDS = 24;

    public static final int HOUR = 3600;

    private static final int GREY_STEP = 10;
    private static final String H264 = "-c:v libx264 -preset superfast -g 50 -sc_threshold 0 -pix_fmt yuv420p";
    private static final String TONE = "-f lavfi -i sine=frequency=440:beep_factor=2:sample_rate=48000";

    private LongMedia() {}

    public static Path folder() {
        String fallback =
                Path.of(System.getProperty("java.io.tmpdir"), "anx-bench").toString();
        try {
            return Files.createDirectories(Path.of(System.getenv().getOrDefault("ANX_BENCH_DIR", fallback)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The grey, from 0 to 255, of the 64 by 64 pixels at the top left. Coding moves it by up to 4. */
    public static int cornerGrey(double seconds) {
        return GREY_STEP * ((int) seconds % PIECE_SECONDS);
    }

    /** One hour and 1 GB of H.264 with B-frames (640 by 360, 25 a second) and AAC, with the {@code moov} box first. */
    public static Path hourMp4() {
        return mp4("hour.mp4", picture(), sound(128), HOUR);
    }

    /** One hour and 1 GB of Theora and Vorbis, with the same picture. */
    public static Path hourOgg() {
        Path piece = make("piece.ogv", pattern() + " -c:v libtheora -g 50 -b:v 2200k");
        return make("hour.ogv", "-stream_loop -1 -i", piece, TONE + " -c:v copy -c:a libvorbis -q:a 0 -t " + HOUR);
    }

    /** Ten hours with as many packets a second as {@link #hourMp4}, but small ones. */
    public static Path tenHourMp4() {
        Path piece = make("small-piece.mp4", "-i", picture(), "-s 160x90 -b:v 30k " + H264);
        return mp4("ten-hours.mp4", piece, sound(16), 10 * HOUR);
    }

    /** The sound of {@link #hourMp4} for three hours, alone. */
    static Path threeHoursOfSound() {
        return make("three-hours.m4a", "-stream_loop -1 -i", sound(128), "-c copy -t " + 3 * HOUR);
    }

    /** Four and a half hours of {@link #hourMp4}, which takes 64-bit offsets. */
    public static Path mp4Over4Gb() {
        return mp4("over-4-gb.mp4", picture(), sound(128), 9 * HOUR / 2);
    }

    /** CMML with a clip for each minute of an hour, named {@code minute-0} to {@code minute-59}. */
    public static Path notes() {
        StringBuilder cmml = new StringBuilder("<cmml>\n<head><title>One hour</title></head>\n");
        for (int minute = 0; minute < 60; minute++) {
            cmml.append("<clip id=\"minute-%d\" start=\"npt:%d\"><desc>Minute %1$d</desc></clip>\n"
                    .formatted(minute, 60 * minute));
        }
        try {
            return Files.writeString(folder().resolve("notes.cmml"), cmml.append("</cmml>\n"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path mp4(String name, Path picture, Path sound, int seconds) {
        String loop = "-stream_loop -1 -i";
        return make(name, loop, picture, loop, sound, "-c copy -movflags faststart -t " + seconds);
    }

    private static Path picture() {
        return make("piece.mp4", pattern() + " -b:v 2100k -maxrate 2400k -bufsize 2400k " + H264);
    }

    /** ADTS has no encoder delay to repeat, so its copies join without overlap. */
    private static Path sound(int kilobits) {
        return make("piece-" + kilobits + ".aac", TONE + " -ac 2 -b:a " + kilobits + "k -t " + PIECE_SECONDS);
    }

    /** The noise is what makes an encoder spend the bits. */
    private static String pattern() {
        return "-f lavfi -i testsrc2=size=640x360,noise=alls=20:allf=t[picture];"
                + "color=size=2x2,geq=lum=16+219/255*" + GREY_STEP + "*floor(T):cb=128:cr=128,scale=64:64[corner];"
                + "[picture][corner]overlay -t " + PIECE_SECONDS;
    }

    /** Options that are text are split at spaces. The file gets its name only when it is whole. */
    private static Path make(String name, Object... options) {
        Path file = folder().resolve(name);
        if (Files.exists(file)) {
            return file;
        }
        System.err.println("Making " + file);
        List<Object> words = new ArrayList<>();
        for (Object option : options) {
            words.addAll(option instanceof String text ? List.of(text.split(" ")) : List.of(option));
        }
        Path partial = file.resolveSibling(ProcessHandle.current().pid() + "-" + name);
        Ffmpeg.run(words, partial).ok();
        try {
            return Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

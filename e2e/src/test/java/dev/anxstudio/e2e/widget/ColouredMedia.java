package dev.anxstudio.e2e.widget;

import dev.anxstudio.annodex.Annodex;
import dev.anxstudio.annodex.AnnodexVersion;
import dev.anxstudio.annodex.Recording;
import dev.anxstudio.cmml.Cmml;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Import;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.Problems;
import dev.anxstudio.testing.Ffmpeg;
import dev.anxstudio.testing.ScratchFolders;
import dev.anxstudio.time.TemporalQuery;
import java.awt.Color;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;

/**
 * The files that the widget's tests play, each made once. In every recording the time can be read off the content:
 * each second has a colour and a pitch of its own.
 */
final class ColouredMedia {
    static final Path FOLDER = fresh(ScratchFolders.folder("widget"));

    /** The colour of each second; then they repeat. */
    static final List<Color> COLOURS =
            List.of(Color.RED, Color.GREEN, Color.YELLOW, Color.BLUE, Color.MAGENTA, Color.CYAN);

    static final String H264 = "-c:v libx264 -preset veryfast -bf 2 -g 20 -sc_threshold 0 -pix_fmt yuv420p";

    static final String NOTES = """
            <cmml lang="en">
              <head><title>Types of fish</title></head>
              <clip id="intro" title="Introduction" start="0">
                <a href="https://example.org/fish.html">Read more about fish</a>
                <desc>How Joe came to film fish.</desc>
                <caption>
                  <p start="0" end="1">Welcome to the <span class="place">café</span>.</p>
                  <p start="1" end="2" lang="ar" dir="rtl">مرحبا<br/>بكم</p>
                </caption>
              </clip>
              <clip id="dolphin" title="Dolphins" start="2" end="3.5">
                <img src="red.png" alt="A dolphin"/>
                <desc>Joe caught sight of a dolphin.</desc>
                <caption><p>There it jumps!</p></caption>
              </clip>
              <clip id="remark" track="notes" start="3" end="5"><desc>The camera shakes here.</desc></clip>
              <clip id="goldfish" title="Goldfish" start="4">
                <a href="#dolphin">Back to the dolphins</a>
                <desc>A goldfish at home.</desc>
              </clip>
            </cmml>
            """;

    private static final int COLOUR_TOLERANCE = 70;
    private static final int LOWEST_PITCH = 500;
    private static final int PITCH_STEP = 300;

    private ColouredMedia() {}

    static int pitch(int second) {
        return LOWEST_PITCH + PITCH_STEP * (second % COLOURS.size());
    }

    static Color colourAt(byte[] png, int x, int y) {
        try {
            return new Color(ImageIO.read(new ByteArrayInputStream(png)).getRGB(x, y));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static boolean isNear(Color seen, Color wanted) {
        return Math.abs(seen.getRed() - wanted.getRed()) < COLOUR_TOLERANCE
                && Math.abs(seen.getGreen() - wanted.getGreen()) < COLOUR_TOLERANCE
                && Math.abs(seen.getBlue() - wanted.getBlue()) < COLOUR_TOLERANCE;
    }

    /** ffmpeg's options for an input of coloured seconds. */
    static String pictures(int seconds) {
        String bit = "255*mod(floor((mod(floor(T+0.001)\\,6)+1)/%d)\\,2)";
        return "-f lavfi -i color=size=16x16:rate=10:duration=%d,format=gbrp,geq=r='%s':g='%s':b='%s',scale=160:90,setsar=1"
                .formatted(seconds, bit.formatted(1), bit.formatted(2), bit.formatted(4));
    }

    /** ffmpeg's options for an input of pitched seconds. */
    static String sound(int seconds) {
        return "-f lavfi -i aevalsrc=0.3*sin(2*PI*t*(%d+%d*mod(floor(t)\\,6))):s=48000:d=%d"
                .formatted(LOWEST_PITCH, PITCH_STEP, seconds);
    }

    /** Six seconds, of sound unless the options name no audio codec, and of pictures if they name a video codec. */
    static String media(String name, String codecs) {
        String inputs =
                (codecs.contains("-c:v") ? pictures(6) + " " : "") + (codecs.contains("-c:a") ? sound(6) + " " : "");
        return make(name, inputs + codecs);
    }

    static String make(String name, String options) {
        if (!Files.exists(FOLDER.resolve(name))) {
            Ffmpeg.make(FOLDER.resolve(name), options);
        }
        return name;
    }

    static String image(String colour) {
        return make(colour + ".png", "-f lavfi -i color=" + colour + ":size=64x48 -frames:v 1");
    }

    static String mp4() {
        return media("fish.mp4", H264 + " -c:a aac");
    }

    static String theora() {
        return media("fish.ogv", "-c:v libtheora -g 20 -pix_fmt yuv420p -c:a libvorbis");
    }

    /** H.264 and AAC with {@link #NOTES}. */
    static String fish() {
        image("red");
        return anx("fish.anx", NOTES, mp4());
    }

    static String anx(String name, String cmml, String media) {
        return anx(name, cmml, media, AnnodexVersion.V3);
    }

    static String anx(String name, String cmml, String media, AnnodexVersion version) {
        Document notes = Cmml.read(cmml, new Problems());
        return build(name, notes.withStream(notes.stream().withImports(List.of(Import.of(media)))), version);
    }

    static String build(String name, Document document, AnnodexVersion version) {
        return write(name, Annodex.build(document, ColouredMedia::source, version, new Problems()));
    }

    static String cut(String name, String original, String query) {
        Recording recording = Recording.open(source(original), new Problems());
        return write(name, recording.cut(recording.resolve(TemporalQuery.parseQuery(query))));
    }

    static String write(String name, String text) {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    static String write(String name, ByteSource bytes) {
        return write(name, bytes.read(0, (int) bytes.length()));
    }

    static String write(String name, byte[] bytes) {
        try {
            Files.createDirectories(FOLDER.resolve(name).getParent());
            Files.write(FOLDER.resolve(name), bytes);
            return name;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] bytes(String name) {
        try {
            return Files.readAllBytes(FOLDER.resolve(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static ByteSource source(String name) {
        return ByteSource.of(bytes(name));
    }

    private static Path fresh(Path folder) {
        try (var files = Files.walk(Files.createDirectories(folder))) {
            files.filter(Files::isRegularFile).forEach(file -> file.toFile().delete());
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

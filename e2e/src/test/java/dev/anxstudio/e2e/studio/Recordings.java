package dev.anxstudio.e2e.studio;

import dev.anxstudio.testing.Ffmpeg;
import dev.anxstudio.testing.ScratchFolders;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/** Small recordings, each made once for all tests. */
final class Recordings {
    /** Every recording here but the long one lasts this many seconds. */
    static final int SECONDS = 10;

    /** Silence, but for a tone from 7 s to 7.5 s. */
    static final String TONE = "-f lavfi -i aevalsrc=0.8*sin(2*PI*1000*t)*between(t\\,7\\,7.5):s=48000:d=" + SECONDS;

    /** Frame n is grey of the value n, so a picture tells which frame it is. */
    static final String FRAMES = "-f lavfi -i color=s=2x2:r=25:d=" + SECONDS + ",format=gray,geq=lum=N,scale=160:120";

    private static final Path FOLDER = ScratchFolders.folder("studio");
    private static final Set<String> MADE = new HashSet<>();

    private Recordings() {}

    static Path mp4() {
        return make("talk.mp4", FRAMES + " " + TONE + " -preset ultrafast -qp 4 -g 25 -pix_fmt yuv420p");
    }

    static Path ogg() {
        return make("talk.ogv", FRAMES + " " + TONE + " -c:v libtheora -q:v 8 -c:a libvorbis -pix_fmt yuv420p");
    }

    static Path wav() {
        return make("talk.wav", TONE + " -ar 8000");
    }

    static Path make(String name, String options) {
        try {
            Path file = Files.createDirectories(FOLDER).resolve(name);
            return MADE.add(name) ? Ffmpeg.make(file, options) : file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

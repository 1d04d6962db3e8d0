package dev.anxstudio.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Makes test media, and reads ours as someone else's reader. */
public final class Ffmpeg {
    private Ffmpeg() {}

    /** Writes {@code output}; the options are split at spaces. */
    public static Path make(Path output, String options) {
        run(List.of(options.split(" ")), output).ok();
        return output;
    }

    public static Subprocess.Result run(Object... arguments) {
        List<Object> words = new ArrayList<>(List.of("ffmpeg", "-nostdin", "-v", "error", "-y"));
        words.addAll(List.of(arguments));
        return Subprocess.of(words.toArray()).run();
    }
}

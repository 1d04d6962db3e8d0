package dev.anxstudio.document.outline;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** Six seconds of Spanish by two speakers, with chapters, translations, words, glosses and a hidden track. */
public final class TwoSpeakers {
    private TwoSpeakers() {}

    public static String cmml() {
        try (InputStream file = TwoSpeakers.class.getResourceAsStream("/outline/two-speakers.cmml")) {
            return new String(file.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

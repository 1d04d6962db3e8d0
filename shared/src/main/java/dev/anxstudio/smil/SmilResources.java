package dev.anxstudio.smil;

import dev.anxstudio.time.Rational;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives the lengths and contents of the files that a presentation refers to. */
public interface SmilResources {
    /** Finds no file, so that only explicit times count. */
    SmilResources NONE = of(Map.of(), Map.of());

    /** The length in seconds of audio or video; null if it is missing or cannot be read. */
    @Nullable
    Rational length(String src);

    /** The bytes of a text file; null if it is missing. */
    byte @Nullable [] content(String src);

    /** The size of a video or an image, which is asked for if an anchor on it is in pixels; null if it is not known. */
    default @Nullable PictureSize size(String src) {
        return null;
    }

    /** For a caller that has looked up {@link Smil#mediaSources} and {@link Smil#textSources} in advance. */
    static SmilResources of(Map<String, Rational> lengths, Map<String, byte[]> contents) {
        return new SmilResources() {
            @Override
            public @Nullable Rational length(String src) {
                return lengths.get(src);
            }

            @Override
            public byte @Nullable [] content(String src) {
                return contents.get(src);
            }
        };
    }
}

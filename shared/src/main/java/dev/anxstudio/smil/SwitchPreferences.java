package dev.anxstudio.smil;

import java.util.List;

/**
 * What the test attributes are compared with.
 *
 * @param languages the user's; {@code en} matches {@code en-GB} in a file, but {@code en-GB} does not match {@code en}
 * @param bitrate the bits a second that are available
 * @param overdub whether the user prefers overdubbing to captions for another language
 * @param extensions the names that satisfy {@code system-required}
 */
public record SwitchPreferences(
        List<String> languages,
        long bitrate,
        boolean captions,
        boolean overdub,
        int screenWidth,
        int screenHeight,
        int screenDepth,
        List<String> extensions) {

    /** English, any bitrate, no captions, no overdubbing, and a screen of 1920 by 1080 at 24 bits. */
    public static final SwitchPreferences DEFAULT =
            new SwitchPreferences(List.of("en"), Long.MAX_VALUE, false, false, 1920, 1080, 24, List.of());

    public SwitchPreferences {
        languages = List.copyOf(languages);
        extensions = List.copyOf(extensions);
    }
}

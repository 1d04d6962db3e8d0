package dev.anxstudio.server.importing;

import dev.anxstudio.annotations.AnnotationFormats;
import dev.anxstudio.annotations.ReadOptions;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.Problems;
import dev.anxstudio.io.file.FileSource;
import dev.anxstudio.text.TextDecoder;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An annotation file that belongs to a recording.
 *
 * @param qualifier what its name has between the recording's and its extension, such as {@code en}; may be empty
 * @param linking whether it names the recording itself, and so says how that is placed
 */
record Sidecar(Path file, String qualifier, boolean linking) {
    private static final Set<String> LANGUAGES = Stream.of(Locale.getISOLanguages())
            .flatMap(code -> Stream.of(code, Locale.forLanguageTag(code).getISO3Language()))
            .collect(Collectors.toUnmodifiableSet());

    /** A language's code, perhaps with a script or a region: {@code en}, {@code deu}, {@code pt-BR}, {@code zh_Hant}. */
    static boolean isLanguage(String word) {
        return word.matches("[a-zA-Z]{2,3}([-_]([a-zA-Z]{2}|[a-zA-Z]{4}|[0-9]{3})){0,2}")
                && LANGUAGES.contains(word.replaceFirst("[-_].*", "").toLowerCase(Locale.ROOT));
    }

    String name() {
        return file.getFileName().toString();
    }

    /** Throws an {@link InputException} if it cannot be read. */
    byte[] bytes() {
        try (FileSource source = FileSource.open(file)) {
            TextDecoder.requireWithinLimit(source.length());
            return source.read(0, (int) source.length());
        }
    }

    /**
     * Clips on no track of their own get one named by the qualifier, and the language that it states.
     *
     * @param legacyEncoding for a file that is not Unicode and names no encoding; empty to guess
     */
    Document read(String legacyEncoding, Problems problems) {
        byte[] bytes = bytes();
        ReadOptions options =
                ReadOptions.DEFAULT.withEncoding(TextDecoder.firstLegacyByte(bytes) == null ? "" : legacyEncoding);
        Document document = AnnotationFormats.read(bytes, name(), options, problems.inFile(name()));
        if (qualifier.isEmpty()
                || !document.tracks().equals(List.of(Clip.DEFAULT_TRACK))
                || document.clipTracks().size() > 1) {
            return document;
        }
        String language = Stream.of(qualifier.split("\\.", -1))
                .filter(Sidecar::isLanguage)
                .findFirst()
                .orElse("");
        ClipTrack track = document.clipTracks().get(0).withName(qualifier);
        return document.withClips(document.clips().stream()
                        .map(clip -> clip.withTrack(qualifier))
                        .toList())
                .withTracks(List.of(track.lang().isEmpty() ? track.withLang(language.replace('_', '-')) : track));
    }
}

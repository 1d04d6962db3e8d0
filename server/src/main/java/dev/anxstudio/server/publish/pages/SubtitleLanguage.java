package dev.anxstudio.server.publish.pages;

import dev.anxstudio.document.outline.Outline;
import dev.anxstudio.document.outline.ViewChoice;
import dev.anxstudio.io.PercentEncoding;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * One of the languages in which a recording has subtitles.
 *
 * @param lang empty if it is not stated
 * @param query chooses its tracks, and begins with {@code ?}
 */
record SubtitleLanguage(String name, String lang, String query) {
    /** The original and each other language. A choice of one speaker or of notes is no language. */
    static List<SubtitleLanguage> of(Outline outline) {
        List<String> spoken = outline.initial().transcript();
        Set<List<String>> offered = new HashSet<>();
        List<SubtitleLanguage> languages = new ArrayList<>();
        for (ViewChoice choice : outline.choices()) {
            List<String> tracks = choice.captions();
            boolean language = choice.equals(outline.initial()) || (choice.offered() && !spoken.containsAll(tracks));
            if (language && !tracks.isEmpty() && offered.add(tracks)) {
                String query = tracks.stream()
                        .map(track -> "track=" + PercentEncoding.encode(track))
                        .collect(Collectors.joining("&", "?", ""));
                languages.add(new SubtitleLanguage(ClipLists.nameOf(choice), choice.lang(), query));
            }
        }
        return languages;
    }
}

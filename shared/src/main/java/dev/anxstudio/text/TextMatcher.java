package dev.anxstudio.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds a query in text. A match covers whole characters of the original text with their combining marks, so it can be
 * highlighted or replaced: {@code ss} finds {@code ß}, but {@code s} does not find half of it.
 */
public final class TextMatcher {
    private final String query;
    private final @Nullable TextFolding folding;

    /** A range of the original text, in UTF-16 code units; the end is exclusive. */
    public record Match(int start, int end) {}

    private TextMatcher(String query, @Nullable TextFolding folding) {
        this.query = query;
        this.folding = folding;
    }

    /** Finds the query as it is written. One that begins with a combining mark finds that mark on any letter. */
    public static TextMatcher exact(String query) {
        return new TextMatcher(query, null);
    }

    /** Ignores case and accents. A query of accents alone would fold to nothing, so it is looked for exactly. */
    public static TextMatcher folded(String query, TextFolding folding) {
        String folded = folding.fold(query);
        return folded.isEmpty() ? exact(query) : new TextMatcher(folded, folding);
    }

    /** The matches from left to right, leaving out any that overlaps the one before. An empty query has none. */
    public List<Match> find(String text) {
        List<Match> apart = new ArrayList<>();
        int end = 0;
        for (Match match : findOverlapping(text)) {
            if (match.start >= end) {
                apart.add(match);
                end = match.end;
            }
        }
        return apart;
    }

    /** Every match, from left to right. */
    public List<Match> findOverlapping(String text) {
        List<Match> matches = new ArrayList<>();
        String searched = folding == null ? text : folding.fold(text);
        int at = query.isEmpty() ? -1 : searched.indexOf(query);
        if (at < 0) {
            return matches;
        }
        int[] origins = origins(text, searched.length());
        boolean mark = folding == null && TextFolding.isCombining(query.charAt(0));
        for (; at >= 0; at = searched.indexOf(query, at + 1)) {
            int end = at + query.length();
            if (mark) {
                matches.add(new Match(at, end));
            } else if (origins[at] >= 0 && origins[end] >= 0) {
                matches.add(new Match(origins[at], origins[end]));
            }
        }
        return matches;
    }

    /** For each position in the searched text, the same position in the original; -1 inside a character. */
    private int[] origins(String text, int searchedLength) {
        int[] origins = new int[searchedLength + 1];
        Arrays.fill(origins, -1);
        int at = 0;
        int start = 0;
        for (int end = 1; end <= text.length(); end++) {
            if (end == text.length() || !TextFolding.isCombining(text.charAt(end))) {
                origins[at] = start;
                at += folding == null
                        ? end - start
                        : folding.fold(text.substring(start, end)).length();
                start = end;
            }
        }
        origins[at] = text.length();
        return origins;
    }
}

package dev.anxstudio.annotations.csv;

import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Strings;
import java.util.List;

/** The columns that have a meaning, in the order in which they are written. Any other column is metadata. */
enum ColumnRole {
    ID("id", "identifier clipid"),
    TRACK("track", "tier layer"),
    START("start", "begin from in onset time timestamp timecode xmin tmin"),
    END("end", "stop to out offset finish xmax tmax"),
    DURATION("duration", "length dur"),
    TITLE("title", "name chapter heading"),
    TEXT(
            "text",
            "description desc label annotation transcript transcription caption subtitle content comment note notes value"),
    LINK("link", "href url"),
    LINK_TEXT("link text", ""),
    IMAGE("image", "img src"),
    PARTICIPANT("participant", "speaker");

    /** Begins the heading of a column of metadata whose name could be mistaken for another column's. */
    static final String META_PREFIX = "meta:";

    /** Words of a heading that give a time's unit or format, and so do not tell a start from an end. */
    private static final List<String> QUALIFIERS = List.of(
            "time",
            "timecode",
            "at",
            "s",
            "sec",
            "secs",
            "seconds",
            "ms",
            "msec",
            "millis",
            "milliseconds",
            "hh",
            "mm",
            "ss");

    private final String heading;
    private final String synonyms;

    ColumnRole(String heading, String synonyms) {
        this.heading = heading;
        this.synonyms = synonyms;
    }

    String heading() {
        return heading;
    }

    /** How well a heading names this column: 0 is best, and -1 is not at all. */
    int rank(String cell) {
        List<String> words = words(cell);
        String joined = String.join("", words);
        List<String> names = Strings.words(heading.replace(" ", "") + " " + synonyms);
        if (names.contains(joined) || !isTime() || words.isEmpty()) {
            return names.indexOf(joined);
        }
        String first = words.get(0);
        String stem = first.endsWith("time") && first.length() > 4 ? first.substring(0, first.length() - 4) : first;
        boolean qualified = true;
        for (String word : words.subList(1, words.size())) {
            qualified &= QUALIFIERS.contains(word) || word.equals("in");
        }
        return qualified ? names.indexOf(stem) : -1;
    }

    static boolean saysMilliseconds(String cell) {
        List<String> words = words(cell);
        String last = words.isEmpty() ? "" : words.get(words.size() - 1);
        return !words.contains("ss") && (last.equals("ms") || last.equals("msec") || last.startsWith("milli"));
    }

    private boolean isTime() {
        return this == START || this == END || this == DURATION;
    }

    /** The runs of letters and digits, in lower case. A capital after a small letter begins a new one. */
    private static List<String> words(String cell) {
        StringBuilder spaced = new StringBuilder();
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            boolean hump = i > 0 && c >= 'A' && c <= 'Z' && cell.charAt(i - 1) >= 'a' && cell.charAt(i - 1) <= 'z';
            spaced.append(hump ? " " : "").append(Ascii.isLetter(c) || Ascii.isDigit(c) || c > '~' ? c : ' ');
        }
        return Strings.words(Ascii.lower(spaced.toString()));
    }
}

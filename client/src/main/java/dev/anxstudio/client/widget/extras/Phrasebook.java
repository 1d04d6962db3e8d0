package dev.anxstudio.client.widget.extras;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Translations, keyed by their English. In a key, {@code {0}} and {@code {1}} stand for any text, so that a message
 * which a worker has put together from a file's name and a cause is translated as a whole.
 */
final class Phrasebook {
    private final Map<String, String> phrases = new HashMap<>();
    private final List<String> patterns = new ArrayList<>();

    /** Replaces an earlier translation of the same. */
    void add(String english, String translation) {
        if (phrases.put(english, translation) == null && english.contains("{0}")) {
            patterns.add(english);
        }
    }

    /** What it has no translation of stays as it is. */
    String translate(String english) {
        String exact = phrases.get(english);
        if (exact != null) {
            return exact;
        }
        String best = "";
        for (String pattern : patterns) {
            if (isCloser(pattern, best) && !match(pattern, english).isEmpty()) {
                best = pattern;
            }
        }
        return best.isEmpty() ? english : fill(phrases.getOrDefault(best, best), match(best, english));
    }

    /** One that begins with its own words comes first, since what follows them may be another sentence. */
    private static boolean isCloser(String pattern, String other) {
        int lead = pattern.indexOf("{0}") - other.indexOf("{0}");
        return lead > 0 || (lead == 0 && pattern.length() > other.length());
    }

    /** What stands in the text for each of the pattern's places; nothing if it does not fit. */
    private static List<String> match(String pattern, String text) {
        List<String> values = new ArrayList<>();
        int place = pattern.indexOf("{0}");
        int at = text.startsWith(pattern.substring(0, place)) ? place : -1;
        while (at >= 0 && place >= 0) {
            int next = pattern.indexOf("{" + (values.size() + 1) + "}", place);
            String after = pattern.substring(place + 3, next < 0 ? pattern.length() : next);
            int end = next >= 0 ? text.indexOf(after, at) : text.endsWith(after) ? text.length() - after.length() : -1;
            if (end <= at) {
                return new ArrayList<>();
            }
            values.add(text.substring(at, end));
            at = end + after.length();
            place = next;
        }
        return values;
    }

    private String fill(String translation, List<String> values) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < translation.length(); i++) {
            boolean isPlace = translation.startsWith("{", i) && translation.startsWith("}", i + 2);
            int place = isPlace ? translation.charAt(i + 1) - '0' : -1;
            if (place >= 0 && place < values.size()) {
                String value = values.get(place);
                text.append(value.endsWith(".") ? translate(value) : value);
                i += 2;
            } else {
                text.append(translation.charAt(i));
            }
        }
        return text.toString();
    }
}

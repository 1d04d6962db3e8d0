package dev.anxstudio.server.project.collection;

import dev.anxstudio.merging.FileNames;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Names in a ZIP that every file system takes, and that none of them takes for the same file. */
final class ArchiveNames {
    /** At four bytes each, these leave room for a number and a suffix within the usual limit of 255 bytes. */
    private static final int MAX_CODE_POINTS = 54;

    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|(com|lpt)[0-9¹²³]) *(\\..*)?");

    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> uses = new HashMap<>();

    ArchiveNames(List<String> reserved) {
        reserved.forEach(name -> taken.add(key(name)));
    }

    /** A stem like the title, which makes a name not yet given with each of the suffixes. */
    String claim(String title, List<String> suffixes) {
        int[] start = FileNames.safe(title.replaceAll("[\\p{Cc}\\p{Cs}\\u202A-\\u202E\\u2066-\\u2069]", " "))
                .codePoints()
                .limit(MAX_CODE_POINTS)
                .toArray();
        String safe = new String(start, 0, start.length).strip();
        String base = WINDOWS_DEVICE.matcher(safe).matches() ? "_" + safe : safe;
        while (true) {
            int number = uses.merge(key(base), 1, Integer::sum);
            String stem = number == 1 ? base : base + " (" + number + ")";
            List<String> keys =
                    suffixes.stream().map(suffix -> key(stem + suffix)).toList();
            if (keys.stream().noneMatch(taken::contains)) {
                taken.addAll(keys);
                return stem;
            }
        }
    }

    /** Windows and macOS ignore case, and macOS also how an accent is encoded. */
    private static String key(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFD).toUpperCase(Locale.ROOT);
    }
}

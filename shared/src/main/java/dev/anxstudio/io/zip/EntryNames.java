package dev.anxstudio.io.zip;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The paths of one archive. Each stays inside the folder that it is unpacked in, and replaces no other. */
final class EntryNames {
    /** File systems allow 255 bytes, and a character takes up to three. */
    private static final int MAX_STEM = 72;

    private static final int MAX_EXTENSION = 9;
    private static final int MAX_DEPTH = 50;
    private static final String FORBIDDEN = "\\:*?\"<>|\177";

    /** In lower case, as Windows and macOS compare them. */
    private final Set<String> taken = new HashSet<>();

    String claim(String path) {
        List<String> steps = new ArrayList<>();
        for (int from = 0, to = 0; from < path.length(); from = to + 1) {
            to = path.indexOf('/', from) < 0 ? path.length() : path.indexOf('/', from);
            if (to > from) {
                steps.add(path.substring(from, to));
            }
        }
        String name = steps.isEmpty() ? "" : steps.remove(steps.size() - 1);
        StringBuilder folder = new StringBuilder();
        for (String step : steps.subList(0, Math.min(steps.size(), MAX_DEPTH))) {
            folder.append(safe(step, "")).append('/');
        }
        String claimed = folder + safe(name, "");
        for (int number = 2; !taken.add(claimed.toLowerCase(Locale.ROOT)); number++) {
            claimed = folder + safe(name, "-" + number);
        }
        return claimed;
    }

    private static String safe(String name, String suffix) {
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            plain.append(c < ' ' || FORBIDDEN.indexOf(c) >= 0 ? '_' : c);
        }
        int dot = plain.lastIndexOf(".");
        dot = dot > 0 && plain.length() - dot <= MAX_EXTENSION ? dot : plain.length();
        int end = dot <= MAX_STEM ? dot : MAX_STEM - (Character.isLowSurrogate(plain.charAt(MAX_STEM)) ? 1 : 0);
        String stem = plain.substring(0, end);
        String whole = (isDevice(stem) ? "_" : "") + stem + suffix + plain.substring(dot);
        // Windows drops a last dot or space; this also disarms "..".
        return whole.isEmpty() || whole.endsWith(".") || whole.endsWith(" ") ? whole + "_" : whole;
    }

    private static boolean isDevice(String stem) {
        String word = stem.substring(0, (stem + ".").indexOf('.')).toLowerCase(Locale.ROOT);
        boolean port = word.length() == 4 && (word.startsWith("com") || word.startsWith("lpt"));
        return List.of("con", "prn", "aux", "nul").contains(word) || (port && Character.isDigit(word.charAt(3)));
    }
}

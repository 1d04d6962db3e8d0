package dev.anxstudio.media.metadata;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Strings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gathers the tags that a reader finds, and names in one warning those that cannot be carried. */
public final class TagCollector {
    /** The most bytes that are read of one tag. */
    public static final int MAX_SIZE = 1 << 20;

    private static final int MAX_COUNT = 1000;
    private static final int MAX_CHARACTERS = 2 << 20;
    private static final int MAX_NAME = 100;
    private static final int MAX_NAMED = 12;

    /** These tell how the source file was encoded or packed, and would be false of another. */
    private static final String ABOUT_THE_FILE = " encoder encoder_options encoder_settings encoding_tool software"
            + " major_brand minor_version compatible_brands handler_name vendor_id duration bps number_of_frames"
            + " number_of_bytes itunsmpb itunnorm itunpgap ";

    private final Map<String, String> tags = new LinkedHashMap<>();
    private final Set<String> leftOut = new LinkedHashSet<>();
    private final Problems problems;
    private int characters;

    public TagCollector(Problems problems) {
        this.problems = problems;
    }

    /** Whether a tag is dropped without a word, since it says nothing of the recording itself. */
    public static boolean isAboutTheFile(String name) {
        String lower = Ascii.lower(name);
        return lower.startsWith("_statistics_") || lower.startsWith("encoding params") || isListed(lower);
    }

    private static boolean isListed(String name) {
        return ABOUT_THE_FILE.contains(
                " " + (name.endsWith("-eng") ? name.substring(0, name.length() - 4) : name) + " ");
    }

    /** Decodes text of no stated encoding up to its first NUL: as UTF-8 if it is that, else as Latin-1. */
    public static String decode(byte[] bytes) {
        String text = new ByteReader(bytes, "a tag").text(bytes.length);
        if (text.indexOf(Strings.REPLACEMENT) < 0) {
            return text;
        }
        StringBuilder latin = new StringBuilder();
        for (int i = 0; i < bytes.length && bytes[i] != 0; i++) {
            latin.append((char) (bytes[i] & 0xFF));
        }
        return latin.toString();
    }

    /** Adds a tag under a key or a free name. The values of a repeated one are joined. */
    public void add(String name, String value) {
        String key = keyOf(name);
        String text = Strings.trim(value.replace("\0", ""));
        boolean undetermined = key.equals(StandardTag.LANGUAGE.key()) && text.equals("und");
        if (text.isEmpty() || undetermined || isAboutTheFile(name)) {
            return;
        }
        String before = tags.get(key);
        String joined = before == null ? text : before.equals(text) ? before : before + "; " + text;
        if (!isPortable(key) || tags.size() == MAX_COUNT || joined.length() > MAX_CHARACTERS - characters) {
            leaveOut(name);
        } else {
            characters += joined.length();
            tags.put(key, joined);
        }
    }

    /** Adds a tag from a lesser source, unless a better one has given it. */
    public void addIfAbsent(String name, String value) {
        if (!tags.containsKey(keyOf(name))) {
            add(name, value);
        }
    }

    public void leaveOut(String name) {
        leftOut.add(Strings.quote(name));
    }

    /** Runs a reader. Damaged tags are no reason to refuse the media. */
    public void attempt(Runnable reader) {
        try {
            reader.run();
        } catch (InputException e) {
            problems.leftOut(e.location(), e.reason() + "; the remaining tags are left out");
        }
    }

    public Map<String, String> finish() {
        if (!leftOut.isEmpty()) {
            List<String> names = new ArrayList<>(leftOut).subList(0, Math.min(leftOut.size(), MAX_NAMED));
            String more = leftOut.size() > MAX_NAMED ? " and " + (leftOut.size() - MAX_NAMED) + " more" : "";
            problems.leftOut(
                    Location.NONE, "these tags cannot be carried and are left out: " + String.join(", ", names) + more);
        }
        return tags;
    }

    /** Standard keys are in lower case. Other names are in upper case, as Vorbis comments and Matroska want them. */
    private static String keyOf(String name) {
        String lower = Ascii.lower(name);
        String key = StandardTag.isKey(lower) ? lower : StandardTag.keyOf(StandardTag.Naming.VORBIS, lower);
        return key.isEmpty() ? upper(name) : key;
    }

    public static String upper(String name) {
        char[] letters = name.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] = Ascii.isLetter(letters[i]) ? (char) (letters[i] & ~0x20) : letters[i];
        }
        return new String(letters);
    }

    /** Vorbis comments have the strictest rule for names. */
    private static boolean isPortable(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) < ' ' || name.charAt(i) > '}' || name.charAt(i) == '=') {
                return false;
            }
        }
        return !name.isEmpty() && name.length() <= MAX_NAME;
    }
}

package dev.anxstudio.document;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The values that the clips of some tracks should have. A value outside it is flagged, and kept.
 *
 * @param extras see {@link Document#extras}
 */
public record Vocabulary(String name, String description, List<Entry> entries, Map<String, String> extras) {

    public Vocabulary {
        entries = List.copyOf(entries);
        extras = Extras.copyOf(extras);
    }

    public static Vocabulary of(String name, List<Entry> entries) {
        return new Vocabulary(name, "", entries, Extras.NONE);
    }

    /** The first entry with this value, or null. */
    public @Nullable Entry entry(String value) {
        for (Entry entry : entries) {
            if (entry.value.equals(value)) {
                return entry;
            }
        }
        return null;
    }

    public Vocabulary withName(String value) {
        return new Vocabulary(value, description, entries, extras);
    }

    public Vocabulary withDescription(String value) {
        return new Vocabulary(name, value, entries, extras);
    }

    public Vocabulary withEntries(List<Entry> value) {
        return new Vocabulary(name, description, value, extras);
    }

    /** Sets one of the extras; an empty text removes it. */
    public Vocabulary withExtra(String extra, String text) {
        return new Vocabulary(name, description, entries, Extras.with(extras, extra, text));
    }

    /**
     * One value. Texts that are not set are empty.
     *
     * @param key the key on the keyboard that enters it
     * @param colour {@code #rrggbb}
     * @param point whether it marks a moment rather than a stretch
     * @param extras see {@link Document#extras}
     */
    public record Entry(
            String value, String description, String key, String colour, boolean point, Map<String, String> extras) {

        public Entry {
            extras = Extras.copyOf(extras);
        }

        public static Entry of(String value) {
            return new Entry(value, "", "", "", false, Extras.NONE);
        }

        public Entry withValue(String changed) {
            return new Entry(changed, description, key, colour, point, extras);
        }

        public Entry withDescription(String changed) {
            return new Entry(value, changed, key, colour, point, extras);
        }

        public Entry withKey(String changed) {
            return new Entry(value, description, changed, colour, point, extras);
        }

        public Entry withColour(String changed) {
            return new Entry(value, description, key, changed, point, extras);
        }

        public Entry withPoint(boolean changed) {
            return new Entry(value, description, key, colour, changed, extras);
        }

        /** Sets one of the extras; an empty text removes it. */
        public Entry withExtra(String extra, String text) {
            return new Entry(value, description, key, colour, point, Extras.with(extras, extra, text));
        }
    }
}

package dev.anxstudio.client.studio.model;

import dev.anxstudio.document.AttributeWalk;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.merging.DocumentMerger;
import dev.anxstudio.text.xml.XmlNames;
import java.util.HashSet;
import java.util.Set;

/** Ids for clips that links need to name. */
public final class ClipIds {
    private static final int MAX_LENGTH = 32;

    private ClipIds() {}

    /** The clip's own id, or else a readable one from its words that no clip of the document has. */
    public static String suggest(Document document, Clip clip) {
        if (!clip.id().isEmpty()) {
            return clip.id();
        }
        StringBuilder slug = new StringBuilder();
        for (char c : ClipText.label(clip).toCharArray()) {
            if (c < 0x80 && (Character.isLetter(c) || (Character.isDigit(c) && slug.length() > 0))) {
                slug.append(Character.toLowerCase(c));
            } else if (slug.length() > 0 && slug.charAt(slug.length() - 1) != '-') {
                slug.append('-');
            }
        }
        slug.setLength(Math.min(slug.length(), MAX_LENGTH));
        if (slug.length() > 0 && slug.charAt(slug.length() - 1) == '-') {
            slug.setLength(slug.length() - 1);
        }
        return DocumentMerger.claim(slug.length() == 0 ? "clip" : slug.toString(), taken(document));
    }

    /** A clip with no id on any of its elements, as a copy must be. */
    public static Clip without(Clip clip) {
        return AttributeWalk.over(clip, attributes -> attributes.withId(""));
    }

    /**
     * Returns an id that a user typed, which may be empty.
     *
     * @throws InputException if it is no XML name
     */
    public static String requireName(String id) {
        if (!id.isEmpty() && !XmlNames.isName(id)) {
            throw InputException.malformed(
                    Location.NONE, "an id starts with a letter, and has only letters, digits, dots, - and _");
        }
        return id;
    }

    /** Checks as {@link #requireName} does, and also that no other clip has the id. */
    public static void requireFree(Document document, Clip clip, String id) {
        if (!requireName(id).isEmpty()
                && !id.equals(clip.id())
                && taken(document).contains(id)) {
            throw InputException.malformed(Location.NONE, "another clip has this id");
        }
    }

    private static Set<String> taken(Document document) {
        Set<String> ids = new HashSet<>();
        document.clips().forEach(clip -> ids.add(clip.id()));
        return ids;
    }
}

package dev.anxstudio.annotations.eaf;

import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.ClipTrack.Kind;
import dev.anxstudio.document.Vocabulary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What the model has and EAF lacks, as properties of the header, which ELAN keeps. Each holds one value, under a name
 * such as {@code anx.colour:speech}.
 */
final class EafProperties {
    static final String TITLE = "title";
    static final String LAST_ID = "lastUsedAnnotationId";

    /** Other programs expect annotation ids such as {@code a12}, so a clip's id goes in the property {@code id:a12}. */
    static final String CLIP_ID = "id:";

    private static final String PREFIX = "anx.";
    private static final String TRUE = "true";

    private final Map<String, String> values = new LinkedHashMap<>();

    /** Takes in a property if it is one of these. */
    boolean accept(EafElement property) {
        String name = property.get("NAME");
        boolean own = name.equals(TITLE) || name.startsWith(CLIP_ID) || name.startsWith(PREFIX);
        if (own) {
            put(name, property.text());
        }
        return own;
    }

    String get(String name) {
        return values.getOrDefault(name, "");
    }

    void put(String name, String value) {
        if (!value.isEmpty()) {
            values.put(name, value);
        }
    }

    List<EafElement> elements() {
        List<EafElement> elements = new ArrayList<>();
        values.forEach((name, value) ->
                elements.add(EafElement.named("PROPERTY").with("NAME", name).withText(value)));
        return elements;
    }

    /** {@code languageId} differs from the track's language where that is not free as an id. */
    void describe(String tier, ClipTrack track, String languageId) {
        put(name("lang", tier), languageId.equals(track.lang()) ? "" : track.lang());
        Kind kind = track.kind();
        put(name("kind", tier), kind == null ? "" : kind.label());
        put(name("colour", tier), track.colour());
        put(name("overflow-of", tier), track.overflowOf());
        put(name("hidden", tier), track.hidden() ? TRUE : "");
    }

    void describe(String vocabulary, String entryId, Vocabulary.Entry entry) {
        String owner = vocabulary + ":" + entryId;
        put(name("entry.key", owner), entry.key());
        put(name("entry.colour", owner), entry.colour());
        put(name("entry.point", owner), entry.point() ? TRUE : "");
    }

    ClipTrack applyTo(ClipTrack track) {
        String lang = get(name("lang", track.name()));
        return track.withLang(!lang.isEmpty() && track.lang().startsWith(lang) ? lang : track.lang())
                .withKind(Kind.labelled(get(name("kind", track.name()))))
                .withColour(colour(get(name("colour", track.name()))))
                .withHidden(get(name("hidden", track.name())).equals(TRUE));
    }

    /** The tier whose overlapping annotations this one holds; empty if none. */
    String overflowOf(String tier) {
        return get(name("overflow-of", tier));
    }

    Vocabulary.Entry applyTo(String vocabulary, String entryId, Vocabulary.Entry entry) {
        String owner = vocabulary + ":" + entryId;
        return entry.withKey(get(name("entry.key", owner)))
                .withColour(colour(get(name("entry.colour", owner))))
                .withPoint(get(name("entry.point", owner)).equals(TRUE));
    }

    private static String colour(String text) {
        boolean valid = text.length() == 7 && text.startsWith("#");
        for (int i = 1; valid && i < text.length(); i++) {
            valid = Character.digit(text.charAt(i), 16) >= 0;
        }
        return valid ? text : "";
    }

    private static String name(String field, String owner) {
        return PREFIX + field + ":" + owner;
    }
}

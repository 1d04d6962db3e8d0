package dev.anxstudio.cmml;

import static dev.anxstudio.cmml.StructureMetas.PREFIX;

import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Meta;
import dev.anxstudio.document.Vocabulary;
import dev.anxstudio.document.structure.Colours;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.xml.XmlNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Takes what {@link StructureMetas} writes out of the metadata. A name that it does not know is kept as an extra. */
final class StructureReader {
    private final Problems problems;
    private final Map<String, Map<String, String>> tracks = new LinkedHashMap<>();
    private final List<Map<String, String>> vocabularies = new ArrayList<>();
    private final List<List<Map<String, String>>> entries = new ArrayList<>();
    private final Map<String, String> extras = new LinkedHashMap<>();

    /** For each kind of item, the properties of the latest. Its name or value is the property with no name. */
    private final Map<String, Map<String, String>> latest = new HashMap<>();

    private StructureReader(Problems problems) {
        this.problems = problems;
    }

    static Clip read(Clip clip) {
        Clip read = clip;
        List<Meta> others = new ArrayList<>();
        for (Meta meta : clip.metas()) {
            if (isStructure(meta)) {
                read = read.withExtra(property(meta), meta.content());
            } else {
                others.add(meta);
            }
        }
        return others.size() == clip.metas().size() ? clip : read.withMetas(others);
    }

    static Document read(Document document, Problems problems) {
        StructureReader reader = new StructureReader(problems);
        List<Meta> others = new ArrayList<>();
        for (Meta meta : document.head().metas()) {
            if (isStructure(meta)) {
                reader.add(property(meta), meta.content());
            } else {
                others.add(meta);
            }
        }
        return others.size() == document.head().metas().size()
                ? document
                : reader.into(document.withHead(document.head().withMetas(others)));
    }

    private void add(String name, String content) {
        int dot = name.indexOf('.');
        Map<String, String> item = dot < 0 ? new LinkedHashMap<>() : latest.get(name.substring(0, dot));
        if (item == null) {
            extras.put(name, content);
        } else if (dot >= 0) {
            item.put(name.substring(dot + 1), content);
        } else if (name.equals(StructureMetas.TRACK) && !content.isEmpty()) {
            begin(name, content, tracks.computeIfAbsent(content, absent -> item));
        } else if (name.equals(StructureMetas.VOCABULARY) && !content.isEmpty()) {
            vocabularies.add(begin(name, content, item));
            entries.add(new ArrayList<>());
        } else if (name.equals(StructureMetas.ENTRY) && !entries.isEmpty()) {
            entries.get(entries.size() - 1).add(begin(name, content, item));
        } else if (!name.equals(StructureMetas.VERSION)) {
            extras.put(name, content);
        } else if (!content.equals(StructureMetas.CURRENT_VERSION)) {
            warn("the tracks were written by a newer release of Annodex Studio, and may not be read rightly");
        }
    }

    private Map<String, String> begin(String kind, String name, Map<String, String> item) {
        item.put("", name);
        latest.put(kind, item);
        return item;
    }

    private Document into(Document document) {
        tracks.forEach(this::checkParent);
        List<ClipTrack> declared = new ArrayList<>();
        tracks.values().forEach(track -> declared.add(track(track)));
        List<Vocabulary> read = new ArrayList<>();
        for (int i = 0; i < vocabularies.size(); i++) {
            Map<String, String> vocabulary = vocabularies.get(i);
            List<Vocabulary.Entry> values = new ArrayList<>();
            entries.get(i).forEach(entry -> values.add(entry(entry)));
            read.add(new Vocabulary(take(vocabulary, ""), take(vocabulary, "description"), values, vocabulary));
        }
        return document.withTracks(declared).withVocabularies(read).withExtras(extras);
    }

    /** A parent that is not declared may be a plain track. One that leads back to the child cannot be meant. */
    private void checkParent(String name, Map<String, String> track) {
        Map<String, String> above = track;
        for (int steps = 0; above != null && steps < tracks.size(); steps++) {
            above = tracks.get(above.getOrDefault("parent", ""));
            if (above != null && name.equals(above.get(""))) {
                warn("the track " + Strings.quote(name) + " depends on itself, so it was made independent");
                track.remove("parent");
                return;
            }
        }
    }

    private ClipTrack track(Map<String, String> track) {
        String name = take(track, "");
        String kind = take(track, "kind");
        String relation = take(track, "relation");
        if (!kind.isEmpty() && ClipTrack.Kind.labelled(kind) == null) {
            warn(Strings.quote(kind) + " is not a kind of track, so " + Strings.quote(name) + " has none");
        }
        if (track.containsKey("parent") && ClipTrack.Relation.labelled(relation) == null) {
            warn("the track " + Strings.quote(name) + " has no known relation to its parent; \"included\" was taken");
        }
        return new ClipTrack(
                name,
                colour(track, name),
                ClipTrack.Kind.labelled(kind),
                take(track, "lang"),
                take(track, "participant"),
                take(track, "annotator"),
                take(track, "parent"),
                ClipTrack.Relation.labelled(relation),
                take(track, "vocabulary"),
                take(track, "hidden").equals("true"),
                take(track, "overflow-of"),
                track);
    }

    private String colour(Map<String, String> item, String owner) {
        String colour = take(item, "colour");
        if (Colours.isValid(colour)) {
            return colour;
        }
        warn("the colour " + Strings.quote(colour) + " of " + Strings.quote(owner)
                + " is not #rrggbb; it was left out");
        return "";
    }

    /** A meta's name without the prefix. One that is no name token has been reported by then. */
    private static String property(Meta meta) {
        return XmlNames.toToken(meta.name()).substring(PREFIX.length());
    }

    private static boolean isStructure(Meta meta) {
        return meta.name().startsWith(PREFIX) && !meta.name().endsWith(".");
    }

    private Vocabulary.Entry entry(Map<String, String> entry) {
        String value = take(entry, "");
        return new Vocabulary.Entry(
                value,
                take(entry, "description"),
                take(entry, "key"),
                colour(entry, value),
                take(entry, "point").equals("true"),
                entry);
    }

    /** Removes a property, so that those left over are the extras. */
    private static String take(Map<String, String> item, String name) {
        String value = item.remove(name);
        return value == null ? "" : value;
    }

    private void warn(String message) {
        problems.warn(Location.NONE, message);
    }
}

package dev.anxstudio.cmml;

import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Meta;
import dev.anxstudio.document.Vocabulary;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes tracks, vocabularies and extras, for which CMML has no elements, as {@code meta} elements named {@code anx.*}.
 * {@code anx.track}, {@code anx.vocabulary} and {@code anx.entry} each begin an item, and those named after it, such as
 * {@code anx.track.lang}, describe the latest one. {@link StructureReader} reads them.
 */
final class StructureMetas {
    static final String PREFIX = "anx.";
    static final String VERSION = "version";
    static final String CURRENT_VERSION = "1";
    static final String TRACK = "track";
    static final String VOCABULARY = "vocabulary";
    static final String ENTRY = "entry";
    static final String REGION = PREFIX + Clip.REGION_EXTRA;

    private final List<Meta> metas = new ArrayList<>();

    private StructureMetas() {}

    /** Those for the head. There are none if the clips alone say all that there is to say of the tracks. */
    static List<Meta> of(Document document) {
        StructureMetas out = new StructureMetas();
        if (declaresMoreThanItsClips(document)) {
            document.declaredTracks().forEach(out::track);
        }
        document.vocabularies().forEach(out::vocabulary);
        out.extras("", document.extras());
        if (!out.metas.isEmpty()) {
            out.metas.add(0, Meta.of(PREFIX + VERSION, CURRENT_VERSION));
        }
        return out.metas;
    }

    static List<Meta> of(Clip clip) {
        StructureMetas out = new StructureMetas();
        out.extras("", clip.extras());
        return out.metas;
    }

    private static boolean declaresMoreThanItsClips(Document document) {
        if (document.declaredTracks().isEmpty()) {
            return false;
        }
        Map<String, String> participants = new HashMap<>();
        for (ClipTrack track : document.withTracks(List.of()).clipTracks()) {
            participants.put(track.name(), track.participant());
        }
        for (ClipTrack track : document.declaredTracks()) {
            if (!track.withParticipant("").isPlain() || !track.participant().equals(participants.get(track.name()))) {
                return true;
            }
        }
        Document asRead = document.withTracks(List.of()).withClips(CmmlWriter.inOrder(document));
        return !asRead.tracks().equals(document.tracks());
    }

    private void track(ClipTrack track) {
        ClipTrack.Kind kind = track.kind();
        ClipTrack.Relation relation = track.relation();
        metas.add(Meta.of(PREFIX + TRACK, track.name()));
        put("track.kind", kind == null ? "" : kind.label());
        put("track.lang", track.lang());
        put("track.participant", track.participant());
        put("track.annotator", track.annotator());
        put("track.parent", track.parent());
        put("track.relation", relation == null ? "" : relation.label());
        put("track.vocabulary", track.vocabulary());
        put("track.colour", track.colour());
        put("track.hidden", track.hidden() ? "true" : "");
        put("track.overflow-of", track.overflowOf());
        extras("track.", track.extras());
    }

    private void vocabulary(Vocabulary vocabulary) {
        metas.add(Meta.of(PREFIX + VOCABULARY, vocabulary.name()));
        put("vocabulary.description", vocabulary.description());
        extras("vocabulary.", vocabulary.extras());
        for (Vocabulary.Entry entry : vocabulary.entries()) {
            metas.add(Meta.of(PREFIX + ENTRY, entry.value()));
            put("entry.description", entry.description());
            put("entry.key", entry.key());
            put("entry.colour", entry.colour());
            put("entry.point", entry.point() ? "true" : "");
            extras("entry.", entry.extras());
        }
    }

    /** Sorted, so that equal documents give equal files. */
    private void extras(String owner, Map<String, String> extras) {
        List<String> names = new ArrayList<>(extras.keySet());
        Collections.sort(names);
        names.forEach(name -> put(owner + name, extras.getOrDefault(name, "")));
    }

    private void put(String name, String value) {
        if (!value.isEmpty()) {
            metas.add(Meta.of(PREFIX + name, value));
        }
    }
}

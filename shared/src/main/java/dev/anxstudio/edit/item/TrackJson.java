package dev.anxstudio.edit.item;

import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.ClipTrack.Kind;
import dev.anxstudio.document.ClipTrack.Relation;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.json.Json;
import java.util.Set;

/** The fields of a track. One without a {@code name} is named by its key, as all were in version 1. */
public record TrackJson() implements ItemJson<TrackItem> {
    private static final Set<String> FIELDS = Set.of(
            "order",
            "hidden",
            "name",
            "colour",
            "kind",
            "lang",
            "participant",
            "annotator",
            "parent",
            "relation",
            "vocabulary",
            "overflowOf",
            "extras");

    @Override
    public Set<String> fieldNames() {
        return FIELDS;
    }

    @Override
    public String key(TrackItem item) {
        return item.key();
    }

    @Override
    public Json write(TrackItem item) {
        ClipTrack track = item.track();
        Kind kind = track.kind();
        Relation relation = track.relation();
        return new SparseObject()
                .value("order", item.order())
                .flag("hidden", track.hidden())
                .text("name", track.name().equals(item.key()) ? "" : track.name())
                .text("colour", track.colour())
                .text("kind", kind == null ? "" : kind.label())
                .text("lang", track.lang())
                .text("participant", track.participant())
                .text("annotator", track.annotator())
                .text("parent", track.parent())
                .text("relation", relation == null ? "" : relation.label())
                .text("vocabulary", track.vocabulary())
                .text("overflowOf", track.overflowOf())
                .extras(track.extras())
                .json();
    }

    @Override
    public TrackItem read(String key, Json json) {
        if (key.isEmpty()) {
            throw InputException.malformed(Location.NONE, "a track needs a name");
        }
        String kind = SparseObject.text(json, "kind");
        String relation = SparseObject.text(json, "relation");
        require(kind.isEmpty() || Kind.labelled(kind) != null, kind, "a kind of track");
        require(relation.isEmpty() || Relation.labelled(relation) != null, relation, "a relation between tracks");
        String name = SparseObject.text(json, "name");
        ClipTrack track = new ClipTrack(
                name.isEmpty() ? key : name,
                SparseObject.colour(json),
                Kind.labelled(kind),
                SparseObject.text(json, "lang"),
                SparseObject.text(json, "participant"),
                SparseObject.text(json, "annotator"),
                SparseObject.text(json, "parent"),
                Relation.labelled(relation),
                SparseObject.text(json, "vocabulary"),
                json.get("hidden").asBoolean(),
                SparseObject.text(json, "overflowOf"),
                SparseObject.extrasOf(json));
        return new TrackItem(key, json.get("order").asInt(), track);
    }

    private static void require(boolean known, String label, String what) {
        if (!known) {
            throw InputException.malformed(Location.NONE, Strings.quote(label) + " is not " + what);
        }
    }
}

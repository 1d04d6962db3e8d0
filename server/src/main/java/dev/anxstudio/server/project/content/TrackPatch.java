package dev.anxstudio.server.project.content;

import static java.util.Objects.requireNonNullElse;

import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.server.http.Description;
import dev.anxstudio.server.http.Fields;
import dev.anxstudio.server.http.HttpError;
import org.jspecify.annotations.Nullable;

/** A request to change some properties of a track. What it leaves out stays as it is, and an empty text unsets. */
record TrackPatch(
        @Description("A new name") @Nullable String name,
        @Description("A new place, from 0") @Nullable Long index,

        @Description("Whether the studio hides it") @Nullable
        Boolean hidden,

        @Description(TrackPatch.KINDS + "; empty to go by its clips") @Nullable
        String kind,

        @Description("A BCP 47 tag") @Nullable String lang,
        @Description("Who speaks or acts") @Nullable String participant,
        @Nullable String annotator,
        @Description("#rrggbb") @Nullable String colour,

        @Description("The name of the track that it depends on; empty for none") @Nullable
        String parent,

        @Description(TrackPatch.RELATIONS) @Nullable String relation,

        @Description("A vocabulary's name; empty for none") @Nullable
        String vocabulary) {
    static final String KINDS = "notes, transcript, captions or chapters";
    static final String RELATIONS = "association, subdivision, time-subdivision or included";

    /** All but the name and the place. */
    ClipTrack applyTo(ClipTrack old) {
        String newParent = requireNonNullElse(parent, old.parent());
        return old.withHidden(requireNonNullElse(hidden, old.hidden()))
                .withKind(kindOr(old.kind()))
                .withLang(line("lang", lang, old.lang()))
                .withParticipant(line("participant", participant, old.participant()))
                .withAnnotator(line("annotator", annotator, old.annotator()))
                .withColour(colour == null ? old.colour() : checkedColour(colour))
                .withParent(newParent, relationOr(old.relation(), newParent))
                .withVocabulary(requireNonNullElse(vocabulary, old.vocabulary()));
    }

    static String checkedColour(String colour) {
        if (!colour.matches("(#[0-9a-fA-F]{6})?")) {
            throw HttpError.badRequest("\"colour\" must be like #3366cc, or empty");
        }
        return colour;
    }

    private ClipTrack.@Nullable Kind kindOr(ClipTrack.@Nullable Kind old) {
        if (kind == null) {
            return old;
        }
        if (!kind.isEmpty() && ClipTrack.Kind.labelled(kind) == null) {
            throw HttpError.badRequest("\"kind\" must be " + KINDS);
        }
        return ClipTrack.Kind.labelled(kind);
    }

    private ClipTrack.@Nullable Relation relationOr(ClipTrack.@Nullable Relation old, String newParent) {
        if (relation == null || relation.isEmpty()) {
            return old;
        }
        if (ClipTrack.Relation.labelled(relation) == null || newParent.isEmpty()) {
            throw HttpError.badRequest("\"relation\" needs a \"parent\", and must be " + RELATIONS);
        }
        return ClipTrack.Relation.labelled(relation);
    }

    private static String line(String field, @Nullable String value, String old) {
        return value == null ? old : Fields.lineOr(field, value, "");
    }
}

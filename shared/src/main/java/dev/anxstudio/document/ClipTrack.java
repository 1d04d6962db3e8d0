package dev.anxstudio.document;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A track of clips, which may have none. Texts that are not set are empty.
 *
 * @param colour {@code #rrggbb}; empty leaves the choice to the viewer
 * @param kind null if unstated; {@link Document#trackKinds} then goes by the clips
 * @param lang a BCP 47 tag
 * @param participant who speaks or acts
 * @param parent the name of the track whose clips this track's clips depend on
 * @param relation how they depend on them; null exactly if there is no parent
 * @param vocabulary the name of the {@link Vocabulary} that the clips' texts should come from
 * @param hidden whether the editor leaves it out of view, and a publication leaves it out
 * @param overflowOf the track whose overlapping clips this one holds, since CMML allows no overlaps
 * @param extras see {@link Document#extras}
 */
public record ClipTrack(
        String name,
        String colour,
        @Nullable Kind kind,
        String lang,
        String participant,
        String annotator,
        String parent,
        @Nullable Relation relation,
        String vocabulary,
        boolean hidden,
        String overflowOf,
        Map<String, String> extras) {

    /** A meta of the head that gives a participant to the track that its scheme names, as release 0.1 wrote it. */
    public static final String PARTICIPANT_META = "eaf.participant";

    public ClipTrack {
        if (parent.isEmpty()) {
            relation = null;
        } else if (relation == null) {
            relation = Relation.INCLUDED;
        }
        extras = Extras.copyOf(extras);
    }

    /** What a track's clips are for, and so which of a clip's texts is the one that views and exports mean. */
    public enum Kind {
        NOTES("notes"),
        TRANSCRIPT("transcript"),
        CAPTIONS("captions"),
        CHAPTERS("chapters");

        private final String label;

        Kind(String label) {
            this.label = label;
        }

        /** The name in files and in JSON. */
        public String label() {
            return label;
        }

        public static @Nullable Kind labelled(String label) {
            for (Kind kind : values()) {
                if (kind.label.equals(label)) {
                    return kind;
                }
            }
            return null;
        }

        /** The caption for captions and the description for the others; the other of the two if a clip lacks it. */
        public String textOf(Clip clip) {
            Caption caption = clip.caption();
            return this == CAPTIONS && caption != null ? caption.text() : clip.text();
        }
    }

    /** Where a clip lies within its parent. */
    public enum Relation {
        /** It is its parent's only child on the track, and has its times. */
        ASSOCIATION("association"),
        /** It shares its parent's time evenly with its siblings. */
        SUBDIVISION("subdivision"),
        /** It tiles its parent with its siblings, at boundaries that can be moved. */
        TIME_SUBDIVISION("time-subdivision"),
        /** It lies anywhere within its parent. */
        INCLUDED("included");

        private final String label;

        Relation(String label) {
            this.label = label;
        }

        /** The name in files and in JSON. */
        public String label() {
            return label;
        }

        public static @Nullable Relation labelled(String label) {
            for (Relation relation : values()) {
                if (relation.label.equals(label)) {
                    return relation;
                }
            }
            return null;
        }

        /** Whether a clip's times follow from its parent's, rather than being its own. */
        public boolean isSymbolic() {
            return this == ASSOCIATION || this == SUBDIVISION;
        }
    }

    /** A track of which only the name is known. */
    public static ClipTrack named(String name) {
        return new ClipTrack(name, "", null, "", "", "", "", null, "", false, "", Extras.NONE);
    }

    /** Whether nothing but the name is set. */
    public boolean isPlain() {
        return equals(named(name));
    }

    /** This track under another; an empty name makes it independent. */
    public ClipTrack withParent(String track, @Nullable Relation how) {
        return new ClipTrack(
                name, colour, kind, lang, participant, annotator, track, how, vocabulary, hidden, overflowOf, extras);
    }

    /** The kind that it states, else the one that these clips of it suggest. */
    public Kind kindWith(List<Clip> clips) {
        return kind != null ? kind : TrackList.suggestedKind(this, clips);
    }

    public ClipTrack withName(String value) {
        return new ClipTrack(
                value,
                colour,
                kind,
                lang,
                participant,
                annotator,
                parent,
                relation,
                vocabulary,
                hidden,
                overflowOf,
                extras);
    }

    public ClipTrack withColour(String value) {
        return new ClipTrack(
                name,
                value,
                kind,
                lang,
                participant,
                annotator,
                parent,
                relation,
                vocabulary,
                hidden,
                overflowOf,
                extras);
    }

    public ClipTrack withKind(@Nullable Kind value) {
        return new ClipTrack(
                name,
                colour,
                value,
                lang,
                participant,
                annotator,
                parent,
                relation,
                vocabulary,
                hidden,
                overflowOf,
                extras);
    }

    public ClipTrack withLang(String value) {
        return new ClipTrack(
                name,
                colour,
                kind,
                value,
                participant,
                annotator,
                parent,
                relation,
                vocabulary,
                hidden,
                overflowOf,
                extras);
    }

    public ClipTrack withParticipant(String value) {
        return new ClipTrack(
                name, colour, kind, lang, value, annotator, parent, relation, vocabulary, hidden, overflowOf, extras);
    }

    public ClipTrack withAnnotator(String value) {
        return new ClipTrack(
                name, colour, kind, lang, participant, value, parent, relation, vocabulary, hidden, overflowOf, extras);
    }

    public ClipTrack withVocabulary(String value) {
        return new ClipTrack(
                name, colour, kind, lang, participant, annotator, parent, relation, value, hidden, overflowOf, extras);
    }

    public ClipTrack withHidden(boolean value) {
        return new ClipTrack(
                name,
                colour,
                kind,
                lang,
                participant,
                annotator,
                parent,
                relation,
                vocabulary,
                value,
                overflowOf,
                extras);
    }

    public ClipTrack withOverflowOf(String value) {
        return new ClipTrack(
                name, colour, kind, lang, participant, annotator, parent, relation, vocabulary, hidden, value, extras);
    }

    /** Sets one of the extras; an empty text removes it. */
    public ClipTrack withExtra(String extra, String text) {
        return new ClipTrack(
                name,
                colour,
                kind,
                lang,
                participant,
                annotator,
                parent,
                relation,
                vocabulary,
                hidden,
                overflowOf,
                Extras.with(extras, extra, text));
    }
}

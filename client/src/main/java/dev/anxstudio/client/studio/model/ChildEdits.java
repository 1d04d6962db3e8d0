package dev.anxstudio.client.studio.model;

import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.ClipTrack.Kind;
import dev.anxstudio.document.ClipTrack.Relation;
import dev.anxstudio.document.structure.Hierarchy;
import dev.anxstudio.edit.Edit;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.Strings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The edits that make dependent tracks and their clips. */
public final class ChildEdits {
    private ChildEdits() {}

    /** The clip that a new one on a dependent lane would belong to: the one at its start, else in its middle. */
    public static @Nullable PlacedClip parentAt(LaneLayout layout, Lane lane, TimeRange span) {
        for (double time : new double[] {span.start(), span.start() + span.length() / 2}) {
            for (Lane candidate : layout.lanes()) {
                PlacedClip parent =
                        Hierarchy.isParentTrack(candidate.track(), lane.track()) ? candidate.at(time) : null;
                if (parent != null) {
                    return parent;
                }
            }
        }
        return null;
    }

    /** Where a new clip on a dependent lane would lie, before its siblings make room. */
    public static TimeRange fitted(Lane lane, PlacedClip parent, TimeRange span) {
        boolean whole = lane.track().relation() != Relation.INCLUDED
                && lane.childrenOf(parent).isEmpty();
        return whole
                ? parent.span()
                : new TimeRange(parent.span().clamp(span.start()), parent.span().clamp(span.end()));
    }

    /**
     * Adds a clip to a dependent lane, and returns its key; or that of the only child which its parent can have there.
     *
     * @throws InputException if there is no parent at that time, or no room in it
     */
    public static String add(Edit edit, LaneLayout layout, Lane lane, TimeRange span) {
        PlacedClip parent = parentAt(layout, lane, span);
        if (parent == null) {
            throw InputException.malformed(
                    Location.NONE,
                    "a clip on " + Strings.quote(lane.name()) + " belongs to one on "
                            + Strings.quote(lane.track().parent()) + ", and there is none here");
        }
        List<PlacedClip> siblings = lane.childrenOf(parent);
        if (!siblings.isEmpty() && lane.track().relation() == Relation.ASSOCIATION) {
            return siblings.get(0).key();
        }
        if (!siblings.isEmpty() && lane.track().relation() == Relation.TIME_SUBDIVISION) {
            throw InputException.malformed(
                    Location.NONE, "the clips here fill their parent already; press S to split one");
        }
        return edit.addClip(
                layout.blank(lane.name(), fitted(lane, parent, span)).withParent(parent.key()));
    }

    /** Adds a track for translations, with an empty one for {@code first} if there is such a clip. Returns its name. */
    public static String addTranslation(Edit edit, LaneLayout layout, Lane lane, @Nullable PlacedClip first) {
        Kind kind = lane.kind() == Kind.CAPTIONS ? Kind.CAPTIONS : null;
        String name = addTrack(
                edit,
                layout,
                lane,
                "translation",
                ClipTrack.named("")
                        .withParent(lane.name(), Relation.ASSOCIATION)
                        .withKind(kind));
        if (first != null) {
            edit.addClip(layout.blank(name, first.span()).withParent(first.key()));
        }
        return name;
    }

    /**
     * Gives each of the clips that has no words yet one child for each word of its text. They go to the lane's first
     * track of parts, which is added if there is none.
     *
     * @return how many clips were split
     */
    public static int splitIntoWords(Edit edit, LaneLayout layout, Lane lane, List<PlacedClip> clips) {
        List<PlacedClip> unsplit = unsplit(layout, lane, clips);
        if (!unsplit.isEmpty()) {
            addWords(edit, layout, wordsTrack(edit, layout, lane), unsplit);
        }
        return unsplit.size();
    }

    /** Splits a lane's clips into words, and returns the name of the words' track of glosses, which it adds if need be. */
    public static String addGlosses(Edit edit, LaneLayout layout, Lane lane) {
        String words = wordsTrack(edit, layout, lane);
        addWords(edit, layout, words, unsplit(layout, lane, lane.clips()));
        for (Lane other : layout.lanes()) {
            if (other.track().parent().equals(words) && other.track().relation() == Relation.ASSOCIATION) {
                return other.name();
            }
        }
        return addTrack(edit, layout, lane, "gloss", ClipTrack.named("").withParent(words, Relation.ASSOCIATION));
    }

    private static List<PlacedClip> unsplit(LaneLayout layout, Lane lane, List<PlacedClip> clips) {
        Lane parts = partsOf(layout, lane);
        List<PlacedClip> unsplit = new ArrayList<>(clips);
        unsplit.removeIf(clip -> Strings.words(layout.text(clip.clip())).isEmpty()
                || (parts != null && !parts.childrenOf(clip).isEmpty()));
        return unsplit;
    }

    private static String wordsTrack(Edit edit, LaneLayout layout, Lane lane) {
        Lane parts = partsOf(layout, lane);
        ClipTrack words = ClipTrack.named("")
                .withParent(lane.name(), Relation.SUBDIVISION)
                .withLang(lane.track().lang());
        return parts == null ? addTrack(edit, layout, lane, "words", words) : parts.name();
    }

    private static void addWords(Edit edit, LaneLayout layout, String track, List<PlacedClip> unsplit) {
        Lane existing = layout.lane(track);
        Kind kind = existing == null ? Kind.NOTES : existing.kind();
        for (PlacedClip clip : unsplit) {
            List<String> words = Strings.words(layout.text(clip.clip()));
            double share = clip.span().length() / words.size();
            for (int i = 0; i < words.size(); i++) {
                Clip word =
                        layout.blank(track, new TimeRange(clip.start() + i * share, clip.start() + (i + 1) * share));
                edit.addClip(ClipText.with(kind, word.withParent(clip.key()), words.get(i)));
            }
        }
    }

    private static @Nullable Lane partsOf(LaneLayout layout, Lane lane) {
        for (Lane other : layout.lanes()) {
            Relation relation = other.track().relation();
            if (other.track().parent().equals(lane.name())
                    && (relation == Relation.SUBDIVISION || relation == Relation.TIME_SUBDIVISION)) {
                return other;
            }
        }
        return null;
    }

    private static String addTrack(Edit edit, LaneLayout layout, Lane parent, String role, ClipTrack track) {
        String wanted = parent.name().equals(Clip.DEFAULT_TRACK) ? role : parent.name() + " " + role;
        String name = wanted;
        for (int number = 2; layout.lane(name) != null; number++) {
            name = wanted + " " + number;
        }
        edit.tracks().add(parent.name());
        edit.tracks().put(track.withName(name).withParticipant(parent.track().participant()));
        return name;
    }
}

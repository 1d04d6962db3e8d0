package dev.anxstudio.document.structure;

import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.ClipTrack.Relation;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Validation;
import dev.anxstudio.document.Vocabulary;
import dev.anxstudio.text.Strings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the clips that break their track's relation or vocabulary. They are flagged, and never dropped. */
public final class TrackRules {
    private final Hierarchy hierarchy;
    private final ChildTimes times;
    private final List<Validation.Finding> findings = new ArrayList<>();

    private TrackRules(Document document) {
        this.hierarchy = new Hierarchy(document);
        this.times = new ChildTimes(document.timeline());
    }

    /** The findings are warnings: the file is valid CMML all the same. All times must be on the document's axis. */
    public static List<Validation.Finding> check(Document document) {
        Map<String, List<Clip>> clips = new HashMap<>();
        for (ClipTrack track : document.declaredTracks()) {
            if (track.relation() != null || !track.vocabulary().isEmpty()) {
                clips.put(track.name(), new ArrayList<>());
            }
        }
        if (clips.isEmpty()) {
            return List.of();
        }
        for (Clip clip : document.clips()) {
            List<Clip> ofTrack = clips.get(clip.track());
            if (ofTrack != null) {
                ofTrack.add(clip);
            }
        }
        TrackRules rules = new TrackRules(document);
        for (ClipTrack track : document.declaredTracks()) {
            rules.checkRelation(track, clips.getOrDefault(track.name(), List.of()));
            rules.checkValues(document.vocabulary(track.vocabulary()), clips.getOrDefault(track.name(), List.of()));
        }
        return rules.findings;
    }

    private void checkRelation(ClipTrack track, List<Clip> clips) {
        Relation relation = track.relation();
        if (relation == null) {
            return;
        }
        String parentTrack = " on track " + Strings.quote(track.parent());
        Set<String> checked = new HashSet<>();
        for (Clip clip : clips) {
            Clip parent = hierarchy.parentOf(clip);
            if (parent == null) {
                flag(clip, "belongs to no clip" + parentTrack);
            } else if (checked.add(parent.key())) {
                List<Clip> siblings = hierarchy.childrenOf(parent, track.name());
                if (relation == Relation.ASSOCIATION && siblings.size() > 1) {
                    siblings.forEach(one -> flag(one, "is not the only one for its clip" + parentTrack));
                } else if (!times.hold(relation, parent, siblings)) {
                    siblings.forEach(one -> flag(one, complaint(relation) + " its clip" + parentTrack));
                }
            }
        }
    }

    private void checkValues(@Nullable Vocabulary vocabulary, List<Clip> clips) {
        if (vocabulary == null || vocabulary.entries().isEmpty()) {
            return;
        }
        Set<String> values = new HashSet<>();
        vocabulary.entries().forEach(entry -> values.add(entry.value()));
        for (Clip clip : clips) {
            if (!clip.text().isEmpty() && !values.contains(clip.text())) {
                flag(
                        clip,
                        "says " + Strings.quote(clip.text()) + ", which is not in the vocabulary "
                                + Strings.quote(vocabulary.name()));
            }
        }
    }

    private static String complaint(Relation relation) {
        return switch (relation) {
            case ASSOCIATION -> "does not have the times of";
            case SUBDIVISION -> "does not have an even share of";
            case TIME_SUBDIVISION -> "and its neighbours do not fill";
            case INCLUDED -> "or a neighbour reaches outside";
        };
    }

    private void flag(Clip clip, String predicate) {
        String message = Validation.nameOf(clip) + " on track " + Strings.quote(clip.track()) + " " + predicate;
        findings.add(new Validation.Finding(clip.key(), clip.start(), message, false));
    }
}

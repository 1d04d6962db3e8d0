package dev.anxstudio.client.studio.model;

import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Validation;
import dev.anxstudio.document.structure.TrackRules;
import dev.anxstudio.text.Strings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Says why a clip breaks its track's relation or vocabulary. Only the clips that are asked about are checked, each
 * with its parent and siblings, so that the cost does not grow with the project.
 */
public final class ClipFlags {
    private final LaneLayout layout;
    private final Map<String, String> relationFaults = new HashMap<>();

    ClipFlags(LaneLayout layout) {
        this.layout = layout;
    }

    /** A sentence; empty if all is well. */
    public String reason(PlacedClip clip) {
        Lane lane = layout.lane(clip.clip().track());
        if (lane == null) {
            return "";
        }
        if (lane.isDependent() && !relationFaults.containsKey(clip.key())) {
            checkWithSiblings(lane, clip);
        }
        String fault = relationFaults.getOrDefault(clip.key(), "");
        if (!fault.isEmpty() || lane.vocabulary().isEmpty()) {
            return fault;
        }
        String text = lane.kind().textOf(clip.clip());
        return lane.vocabulary().allows(text)
                ? ""
                : Strings.quote(text) + " is not in the vocabulary "
                        + Strings.quote(lane.track().vocabulary()) + ".";
    }

    private void checkWithSiblings(Lane lane, PlacedClip clip) {
        Map<String, Clip> family = new LinkedHashMap<>();
        List<ClipTrack> tracks = new ArrayList<>(List.of(lane.track()));
        PlacedClip parent = layout.parentOf(clip);
        if (parent != null) {
            lane.childrenOf(parent).forEach(sibling -> family.put(sibling.key(), sibling.clip()));
        }
        family.put(clip.key(), clip.clip());
        family.keySet().forEach(key -> relationFaults.put(key, ""));
        if (parent != null) {
            family.put(parent.key(), parent.clip());
            tracks.add(layout.laneOf(parent).track().withParent("", null));
        }
        Document excerpt = Document.EMPTY
                .withStream(layout.project().document().stream())
                .withTracks(tracks)
                .withClips(new ArrayList<>(family.values()));
        for (Validation.Finding finding : TrackRules.check(excerpt)) {
            String message = finding.message();
            relationFaults.put(
                    finding.clipKey(), Character.toUpperCase(message.charAt(0)) + message.substring(1) + ".");
        }
    }
}

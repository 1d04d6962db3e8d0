package dev.anxstudio.client.studio.model;

import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Shift;
import dev.anxstudio.edit.Edit;
import dev.anxstudio.merging.DocumentMerger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The edits that change when clips are, and on which track. */
public final class TimingEdits {
    /** Trimming and splitting leave no clip shorter than this. */
    public static final double MIN_LENGTH = 0.001;

    private TimingEdits() {}

    /** As much of a move as leaves the clips, which are in order of start, after the recording's start. */
    public static double allowedShift(LaneLayout layout, List<PlacedClip> clips, double seconds) {
        return Math.max(
                seconds, Math.min(0, layout.extent().start() - clips.get(0).start()));
    }

    /** As much of a move up or down as leaves the clips on lanes that are shown. */
    public static int allowedLanes(LaneLayout layout, List<PlacedClip> clips, int lanes) {
        List<String> names = layout.independentNames();
        int allowed = lanes;
        for (PlacedClip clip : clips) {
            int index = names.indexOf(clip.clip().track());
            allowed = index < 0 ? 0 : Math.max(-index, Math.min(names.size() - 1 - index, allowed));
        }
        return allowed;
    }

    /** Moves clips, with their descendants and their captions' times, by some seconds and by some of the lanes that are shown. */
    public static void move(Edit edit, LaneLayout layout, List<PlacedClip> clips, double seconds, int lanes) {
        List<String> names = layout.independentNames();
        double shift = allowedShift(layout, clips, seconds);
        int down = allowedLanes(layout, clips, lanes);
        Set<String> keys = new LinkedHashSet<>();
        clips.forEach(placed -> keys.add(placed.key()));
        for (Clip top : ClipCopies.topmost(key -> edit.hasClip(key) ? edit.clip(key) : null, keys)) {
            Clip clip = shift == 0 ? top : shifted(layout, top, shift);
            edit.changeClip(down == 0 ? clip : clip.withTrack(names.get(names.indexOf(clip.track()) + down)));
        }
    }

    /** A clip with its start at a time, or as near as its end allows. */
    public static Clip startingAt(LaneLayout layout, PlacedClip clip, double time) {
        return clip.clip()
                .withTimes(
                        layout.stamp(Math.min(time, clip.end() - MIN_LENGTH)),
                        clip.clip().end());
    }

    /** A clip with its end at a time, or as near as its start allows. */
    public static Clip endingAt(LaneLayout layout, PlacedClip clip, double time) {
        return clip.clip().withTimes(clip.clip().start(), layout.stamp(Math.max(time, clip.start() + MIN_LENGTH)));
    }

    /**
     * Leaves no overlaps. A clip that runs into the next ends where that starts. Where such a trim would take away
     * more than the time they share, because one clip lies within the other, the later one goes to a spare track.
     * Dependent clips are not trimmed for their own sake: they follow their parents.
     */
    public static void fixOverlaps(Edit edit, LaneLayout layout) {
        Set<String> taken = new HashSet<>();
        layout.lanes().forEach(lane -> taken.add(lane.name()));
        List<Lane> lanes = new ArrayList<>(layout.lanes());
        lanes.removeIf(lane -> lane.overlaps() == 0);
        lanes.sort(Comparator.comparingInt(lane -> depth(edit, lane.name())));
        for (Lane lane : lanes) {
            boolean dependent = depth(edit, lane.name()) > 0;
            String track = lane.name();
            List<PlacedClip> rest = lane.clips();
            while (!rest.isEmpty()) {
                rest = dependent ? settleDependent(edit, rest, track) : settle(edit, layout, rest, track);
                track = rest.isEmpty() ? track : addSpare(edit, lane.name(), taken);
            }
        }
    }

    private static int depth(Edit edit, String track) {
        String parent = edit.tracks().get(track).parent();
        return parent.isEmpty() ? 0 : depth(edit, parent) + 1;
    }

    /** A track like another, for its overlapping clips. They keep their parents and their children there. */
    private static String addSpare(Edit edit, String name, Set<String> taken) {
        String spare = DocumentMerger.claim(name, taken);
        ClipTrack track = edit.tracks().get(name);
        boolean structured = !track.isPlain()
                || edit.tracks().all().stream().anyMatch(one -> one.parent().equals(name));
        if (structured) {
            edit.tracks()
                    .put(track.withName(spare)
                            .withOverflowOf(track.overflowOf().isEmpty() ? name : track.overflowOf()));
        }
        return spare;
    }

    /**
     * Puts on one track the clips whose parents share a track, and so no longer overlap, and returns the others and those
     * that overlap a sibling.
     */
    private static List<PlacedClip> settleDependent(Edit edit, List<PlacedClip> clips, String track) {
        String parentTrack = parentTrack(edit, clips.get(0));
        Map<String, Double> ends = new HashMap<>();
        List<PlacedClip> others = new ArrayList<>();
        for (PlacedClip placed : clips) {
            String parent = parentTrack.isEmpty() ? "" : placed.clip().parent();
            if (parentTrack(edit, placed).equals(parentTrack)
                    && ends.getOrDefault(parent, placed.start()) <= placed.start()) {
                ends.put(parent, placed.end());
                edit.changeClip(placed.clip().withTrack(track));
            } else {
                others.add(placed);
            }
        }
        return others;
    }

    private static String parentTrack(Edit edit, PlacedClip placed) {
        String parent = placed.clip().parent();
        return edit.hasClip(parent) ? edit.clip(parent).track() : "";
    }

    /** Puts on one track the clips that fit there with trims, and returns the others. */
    private static List<PlacedClip> settle(Edit edit, LaneLayout layout, List<PlacedClip> clips, String track) {
        List<PlacedClip> kept = new ArrayList<>();
        List<PlacedClip> others = new ArrayList<>();
        for (PlacedClip clip : clips) {
            PlacedClip before = kept.isEmpty() ? null : kept.get(kept.size() - 1);
            boolean nested = before != null
                    && before.end() > clip.start()
                    && (clip.start() == before.start() || clip.end() <= before.end());
            (nested ? others : kept).add(clip);
        }
        for (int i = 0; i < kept.size(); i++) {
            PlacedClip placed = kept.get(i);
            Clip clip = placed.clip().withTrack(track);
            if (i + 1 < kept.size() && placed.end() > kept.get(i + 1).start()) {
                clip = clip.withTimes(clip.start(), kept.get(i + 1).clip().start());
            } else if (clip.end() == null && placed.overlapping() && placed.end() > placed.start()) {
                // Its end was the start of a clip that may now be on another track.
                clip = endingAt(layout, placed, placed.end()).withTrack(track);
            }
            edit.changeClip(clip);
        }
        return others;
    }

    /** A clip with all its times moved. */
    public static Clip shifted(LaneLayout layout, Clip clip, double seconds) {
        return Shift.retime(
                clip, time -> layout.stamp(layout.timeline().seconds(time).toDouble() + seconds));
    }
}

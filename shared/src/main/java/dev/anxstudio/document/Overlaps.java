package dev.anxstudio.document;

import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Strings;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timeline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Function;

/** Clips of one track must not overlap, so those that do are moved to further tracks: {@code speech-2} and so on. */
public final class Overlaps {
    private final String track;
    private final Set<String> names;
    private final List<String> lanes = new ArrayList<>();
    private final PriorityQueue<Integer> free = new PriorityQueue<>();
    private final PriorityQueue<OccupiedLane> occupied =
            new PriorityQueue<>(Comparator.comparing(OccupiedLane::occupancy));
    private int lastSuffix = 1;

    private record OccupiedLane(Occupancy occupancy, int lane) {}

    private Overlaps(String track, Set<String> names) {
        this.track = track;
        this.names = names;
    }

    /**
     * The document with each clip on the first track that has room for it, and a warning for each that moved.
     * A further track is like the one that it relieves, and names it as {@link ClipTrack#overflowOf}.
     *
     * @param placeOf where in its file a clip came from
     */
    public static Document separate(Document document, Function<Clip, Location> placeOf, Problems problems) {
        Timeline timeline = document.timeline();
        Set<String> names = new HashSet<>(document.tracks());
        document.declaredTracks().forEach(declared -> names.add(declared.name()));
        Map<String, Overlaps> tracks = new HashMap<>();
        Map<String, String> moved = new HashMap<>();
        for (Schedule.Entry entry : Schedule.of(document).entries()) {
            Clip clip = entry.clip();
            String lane = tracks.computeIfAbsent(clip.track(), track -> new Overlaps(track, names))
                    .place(entry.extent().start(), Occupancy.of(clip, timeline));
            if (!lane.equals(clip.track())) {
                moved.put(clip.key(), lane);
                problems.warn(
                        placeOf.apply(clip),
                        Validation.nameOf(clip) + " overlaps another, so it was moved to track " + Strings.quote(lane));
            }
        }
        List<Clip> clips = new ArrayList<>();
        for (Clip clip : document.clips()) {
            String lane = moved.get(clip.key());
            clips.add(lane == null ? clip : clip.withTrack(lane));
        }
        List<ClipTrack> declared = new ArrayList<>();
        for (ClipTrack track : document.declaredTracks()) {
            declared.add(track);
            Overlaps placed = tracks.get(track.name());
            for (int i = 1; placed != null && !track.isPlain() && i < placed.lanes.size(); i++) {
                String home = track.overflowOf().isEmpty() ? track.name() : track.overflowOf();
                declared.add(track.withName(placed.lanes.get(i)).withOverflowOf(home));
            }
        }
        return document.withClips(clips).withTracks(declared);
    }

    private String place(Rational start, Occupancy occupancy) {
        while (!occupied.isEmpty() && !occupied.element().occupancy.blocks(start)) {
            free.add(occupied.remove().lane);
        }
        if (free.isEmpty()) {
            free.add(lanes.size());
            lanes.add(lanes.isEmpty() ? track : unusedName());
        }
        int lane = free.remove();
        occupied.add(new OccupiedLane(occupancy, lane));
        return lanes.get(lane);
    }

    private String unusedName() {
        do {
            lastSuffix++;
        } while (!names.add(track + "-" + lastSuffix));
        return track + "-" + lastSuffix;
    }
}

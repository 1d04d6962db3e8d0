package dev.anxstudio.containers.matroska;

import dev.anxstudio.io.Problems;
import dev.anxstudio.media.codec.AudioClock;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the cluster to start a reading at. It skips from cluster to cluster as far as it is asked, and needs no cues.
 */
final class ClusterIndex {
    /** How far apart in time a muxer may put the tracks' blocks. It is also the index's finest step. */
    private static final double SLACK_SECONDS = 1;

    private final SegmentLayout segment;
    private final List<MatroskaTrack> tracks;
    private final Problems problems;
    private final List<Entry> entries = new ArrayList<>();
    private final BlockReader hops;

    private record Entry(long position, double seconds) {}

    ClusterIndex(SegmentLayout segment, List<MatroskaTrack> tracks, Problems problems) {
        this.segment = segment;
        this.tracks = tracks;
        this.problems = problems;
        hops = new BlockReader(segment, segment.firstCluster(), problems);
        entries.add(new Entry(segment.firstCluster(), 0));
    }

    /** A cluster from which every track can be decoded by this time. */
    long clusterFor(double seconds) {
        double latest = seconds - SLACK_SECONDS;
        for (MatroskaTrack track : tracks) {
            double preroll =
                    (double) AudioClock.preroll(track.track()) / track.track().timescale();
            latest = Math.min(latest, seconds - SLACK_SECONDS - preroll);
        }
        extendTo(latest);
        int index = entries.size() - 1;
        while (index > 0 && entries.get(index).seconds > latest) {
            index--;
        }
        for (int step = 1; index > 0 && !hasKeyframes(entries.get(index).position, seconds); step *= 2) {
            index = Math.max(0, index - step);
        }
        return entries.get(index).position;
    }

    private void extendTo(double seconds) {
        Entry last = entries.get(entries.size() - 1);
        while (last.seconds < seconds) {
            Block block = hops.next();
            if (block == null) {
                return;
            }
            if (hops.clusterStart() > last.position && seconds(block) >= last.seconds + SLACK_SECONDS) {
                last = new Entry(hops.clusterStart(), seconds(block));
                entries.add(last);
            }
            hops.leaveCluster();
        }
    }

    private boolean hasKeyframes(long cluster, double seconds) {
        Set<Long> missing = new HashSet<>();
        for (MatroskaTrack track : tracks) {
            if (track.track().codec().isVideo()) {
                missing.add(track.number());
            }
        }
        BlockReader reader = new BlockReader(segment, cluster, problems);
        while (!missing.isEmpty()) {
            Block block = reader.next();
            if (block == null || seconds(block) > seconds + SLACK_SECONDS) {
                return false;
            }
            if (block.keyframe() && seconds(block) <= seconds) {
                missing.remove(block.trackNumber());
            }
        }
        return true;
    }

    private double seconds(Block block) {
        return block.time() / segment.timestampsPerSecond();
    }
}

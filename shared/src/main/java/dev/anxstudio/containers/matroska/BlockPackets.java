package dev.anxstudio.containers.matroska;

import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.PacketReader;
import dev.anxstudio.media.Payload;
import dev.anxstudio.media.Ticks;
import dev.anxstudio.media.codec.AudioClock;
import dev.anxstudio.media.codec.Vorbis;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns blocks into packets with exact times, in the order of the file. */
final class BlockPackets implements PacketReader {
    /** How much audio may be queued while no new video frame comes. */
    private static final int MAX_WAITING = 200_000;

    /** A live stream cannot wait as long, nor look as far ahead for reordered frames. */
    private static final int MAX_WAITING_LIVE = 100;

    private static final int LOOKAHEAD_LIVE = 4;

    private final SegmentLayout segment;
    private final Supplier<@Nullable Block> blocks;
    private final boolean live;
    private final List<TrackState> states = new ArrayList<>();
    private final ArrayDeque<PendingFrame> queue = new ArrayDeque<>();
    private boolean ended;

    BlockPackets(SegmentLayout segment, List<MatroskaTrack> tracks, long cluster, Problems problems) {
        this(
                segment,
                tracks,
                new BlockReader(segment, cluster, problems)::next,
                cluster > segment.firstCluster(),
                false);
    }

    private BlockPackets(
            SegmentLayout segment,
            List<MatroskaTrack> tracks,
            Supplier<@Nullable Block> blocks,
            boolean midway,
            boolean live) {
        this.segment = segment;
        this.blocks = blocks;
        this.live = live;
        for (MatroskaTrack track : tracks) {
            states.add(track.track().codec().isVideo() ? new VideoState(track, midway) : new AudioState(track, midway));
        }
    }

    /** For blocks that are still arriving. */
    static BlockPackets live(SegmentLayout segment, List<MatroskaTrack> tracks, Supplier<@Nullable Block> blocks) {
        return new BlockPackets(segment, tracks, blocks, false, true);
    }

    @Override
    public @Nullable Packet next() {
        while (!ended && (queue.isEmpty() || !queue.element().settled)) {
            if (queue.size() > (live ? MAX_WAITING_LIVE : MAX_WAITING)) {
                states.get(queue.element().track).flush();
            } else {
                readBlock();
            }
        }
        PendingFrame frame = queue.poll();
        if (frame == null) {
            return null;
        }
        Payload payload = states.get(frame.track).track.restore().apply(frame.stored);
        long time = Math.max(frame.time, frame.decodeTime);
        return new Packet(frame.track, frame.decodeTime, time, frame.duration, frame.keyframe, payload);
    }

    private void readBlock() {
        Block block = blocks.get();
        ended = block == null;
        for (int i = 0; i < states.size(); i++) {
            TrackState state = states.get(i);
            if (block == null) {
                state.flush();
            } else if (state.track.number() == block.trackNumber()) {
                state.take(i, block);
                return;
            }
        }
    }

    /** The state of one track during one pass. */
    private abstract static class TrackState {
        final MatroskaTrack track;

        TrackState(MatroskaTrack track) {
            this.track = track;
        }

        abstract void take(int index, Block block);

        void flush() {}
    }

    private final class VideoState extends TrackState {
        private final DecodeTimes decodeTimes;
        private boolean awaitsKeyframe;

        VideoState(MatroskaTrack track, boolean midway) {
            super(track);
            decodeTimes = new DecodeTimes(track, live ? LOOKAHEAD_LIVE : DecodeTimes.MAX_REORDERING);
            awaitsKeyframe = midway;
        }

        @Override
        void take(int index, Block block) {
            awaitsKeyframe &= !block.keyframe();
            if (awaitsKeyframe) {
                return;
            }
            long time = track.ticks(block, segment);
            long stated = Ticks.rescale(
                    block.duration(),
                    segment.timestampsPerSecond(),
                    track.track().timescale());
            long duration = stated > 0 ? stated / block.frames().size() : track.frameTicks();
            boolean keyframe = block.keyframe();
            for (Payload stored : block.frames()) {
                PendingFrame frame = new PendingFrame(index, time, duration, keyframe, stored);
                queue.add(frame);
                decodeTimes.add(frame);
                time += duration;
                keyframe = false;
            }
        }

        @Override
        void flush() {
            decodeTimes.flush();
        }
    }

    private final class AudioState extends TrackState {
        private final AudioClock clock;
        private final int rate;
        private final int tolerance;
        private boolean priming;

        AudioState(MatroskaTrack track, boolean midway) {
            super(track);
            clock = new AudioClock(track.track());
            rate = track.track().timescale();
            boolean vorbis = track.track().codec() == Codec.VORBIS;
            // Muxers disagree by up to a quarter of a long block on when a Vorbis packet begins.
            int vagueness = vorbis ? new Vorbis(track.track().config()).longestPacket() / 2 : 0;
            tolerance = vagueness + 2 * (int) Math.ceil(rate / Math.min(1000, segment.timestampsPerSecond()));
            priming = midway && vorbis;
        }

        @Override
        void take(int index, Block block) {
            if (priming) {
                // A Vorbis packet's length depends on the one before it.
                for (Payload stored : block.frames()) {
                    clock.count(track.restore().apply(stored));
                }
                priming = false;
                return;
            }
            long time = track.ticks(block, segment);
            long padding = Ticks.rescale(block.discardPadding(), HeaderElements.NANOSECONDS, rate);
            int left = block.frames().size();
            for (Payload stored : block.frames()) {
                int count = clock.count(track.restore().apply(stored));
                time = clock.place(time, count, tolerance);
                left--;
                PendingFrame frame =
                        new PendingFrame(index, time, left > 0 ? count : Math.max(0, count - padding), true, stored);
                frame.settled = true;
                queue.add(frame);
                time += count;
            }
        }
    }
}

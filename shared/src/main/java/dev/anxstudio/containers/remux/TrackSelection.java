package dev.anxstudio.containers.remux;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Chapter;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.PacketReader;
import dev.anxstudio.media.Payload;
import dev.anxstudio.media.TextTrack;
import dev.anxstudio.media.Ticks;
import dev.anxstudio.media.Track;
import dev.anxstudio.media.codec.AudioClock;
import dev.anxstudio.media.codec.Pcm;
import dev.anxstudio.media.metadata.DescribedMedia;
import dev.anxstudio.time.Rational;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The tracks of a recording that go into one container, renumbered. Their packets begin no earlier than decoding
 * needs, and stop at each track's end. PCM is trimmed to the sample.
 */
public final class TrackSelection {
    /** Shorter breaks in the sound are closed without a warning. */
    private static final int BREAKS_PER_SECOND = 20;

    private final Demuxer media;
    private final RemuxTarget target;
    private final Problems problems;
    private final List<Integer> chosen;
    private final List<Track> tracks = new ArrayList<>();

    /** For video, the keyframe to start at; for audio, the time before which nothing is needed. */
    private final long[] starts;

    /** How much earlier than the recording the output starts, because its first frames cannot be hidden. */
    private Rational leadIn = Rational.ZERO;

    /** Throws an {@link InputException} if the codecs do not fit. */
    public TrackSelection(Demuxer media, RemuxTarget target, Problems problems) {
        this.media = media;
        this.target = target;
        this.problems = problems;
        chosen = target.choose(media.tracks(), problems);
        for (int index : chosen) {
            tracks.add(media.tracks().get(index));
        }
        starts = new long[tracks.size()];
        findKeyframes();
        for (int i = 0; i < tracks.size(); i++) {
            Track track = tracks.get(i);
            long shift = leadIn.toTicks(track.timescale());
            if (!track.codec().isVideo()) {
                starts[i] = -shift - soundToKeep(track);
            }
            Long end = track.end();
            tracks.set(i, end == null ? track : track.withEnd(end + shift));
        }
        if (leadIn.toTicks(1000) > 0) {
            problems.warn(
                    Location.NONE,
                    target.name() + " cannot hide frames, so the output starts " + leadIn.toDecimal(3)
                            + " s early, at a keyframe; MP4 starts on the exact frame");
        }
    }

    public List<Track> tracks() {
        return tracks;
    }

    public Rational duration() {
        return media.duration().plus(leadIn);
    }

    public Map<String, String> tags() {
        return media.tags();
    }

    public List<Chapter> chapters() {
        return DescribedMedia.later(media.chapters(), leadIn);
    }

    public List<TextTrack> textTracks() {
        List<TextTrack> moved = new ArrayList<>();
        for (TextTrack track : media.textTracks()) {
            List<TextTrack.Cue> cues = new ArrayList<>();
            for (TextTrack.Cue cue : track.cues()) {
                cues.add(new TextTrack.Cue(
                        cue.start().plus(leadIn), cue.end().plus(leadIn), cue.text(), cue.settings()));
            }
            moved.add(new TextTrack(track.name(), track.language(), cues));
        }
        return moved;
    }

    /** The first packet of the first track; it is an error if there is none. */
    public Packet firstPacket() {
        Packet first = packets().next();
        if (first == null) {
            throw InputException.malformed(Location.NONE, "there is no audio or video to write");
        }
        return first;
    }

    public PacketReader packets() {
        return new Reading();
    }

    /**
     * How many samples before the start are kept. Twice the preroll covers any encoder's delay. Behind an edit it is a
     * second, which ffmpeg decodes, and which sets the state of the noise that AAC's decoders synthesise.
     */
    private long soundToKeep(Track track) {
        long preroll = AudioClock.preroll(track);
        boolean edited = target.kind() == RemuxTarget.Kind.EDITED || target.kind() == RemuxTarget.Kind.AUDIO_TRACKS;
        return edited && track.codec() == Codec.AAC ? track.timescale() : 2 * preroll;
    }

    /** Finds each video track's last keyframe that is shown at or before time 0. */
    private void findKeyframes() {
        Arrays.fill(starts, Long.MIN_VALUE);
        @Nullable Packet[] keyframes = new Packet[tracks.size()];
        List<Integer> pending = new ArrayList<>();
        for (int i = 0; i < tracks.size(); i++) {
            if (tracks.get(i).codec().isVideo()) {
                pending.add(chosen.get(i));
            }
        }
        PacketReader reader = pending.isEmpty() ? () -> null : media.packets();
        for (Packet packet = reader.next(); packet != null && !pending.isEmpty(); packet = reader.next()) {
            int at = pending.indexOf(packet.track());
            if (at >= 0 && packet.decodeTime() > 0) {
                pending.remove(at);
            } else if (at >= 0 && packet.keyframe() && packet.presentationTime() <= 0) {
                int track = chosen.indexOf(packet.track());
                starts[track] = packet.decodeTime();
                keyframes[track] = packet;
            }
        }
        for (int i = 0; i < keyframes.length; i++) {
            Packet keyframe = keyframes[i];
            if (keyframe != null && target.kind() == RemuxTarget.Kind.UNEDITED) {
                refuseIfHidden(tracks.get(i), keyframe);
                leadIn = leadIn.max(tracks.get(i).seconds(-keyframe.presentationTime()));
            }
        }
    }

    /**
     * A cut may start early, with frames that the recording shows anyway, but not with one that was trimmed away. VP8
     * and Theora have no container that hides frames, so theirs were never hidden.
     */
    private void refuseIfHidden(Track track, Packet keyframe) {
        Rational end = track.seconds(keyframe.presentationTime() + Math.max(1, keyframe.duration()));
        boolean hideable = track.codec() != Codec.VP8 && track.codec() != Codec.THEORA;
        if (hideable && end.plus(media.excerptStart()).signum() <= 0) {
            throw InputException.unsupported(
                    Location.NONE,
                    target.name()
                            + " cannot hide frames, and would show those that were trimmed from this recording's start; write .mp4 instead");
        }
    }

    private final class Reading implements PacketReader {
        private final PacketReader reader = media.packets();
        private final ArrayDeque<Packet> ready = new ArrayDeque<>();
        private final List<List<Packet>> held = new ArrayList<>();
        private final long[] shifts = new long[tracks.size()];
        private final long[] ends = new long[tracks.size()];
        private @Nullable Packet previous;

        Reading() {
            for (int i = 0; i < tracks.size(); i++) {
                Long end = tracks.get(i).end();
                held.add(new ArrayList<>());
                shifts[i] = leadIn.toTicks(tracks.get(i).timescale());
                ends[i] = end == null ? Ticks.MAX : end;
            }
        }

        @Override
        public @Nullable Packet next() {
            while (ready.isEmpty()) {
                Packet packet = reader.next();
                if (packet == null) {
                    return null;
                }
                int track = chosen.indexOf(packet.track());
                if (track < 0 || packet.decodeTime() + shifts[track] >= ends[track]) {
                    continue;
                }
                if (tracks.get(track).codec().isVideo()) {
                    takeVideo(track, packet);
                } else {
                    takeAudio(track, packet);
                }
            }
            return ready.remove();
        }

        /** A frame that is shown after the end is kept only if one that is shown before the end follows it. */
        private void takeVideo(int track, Packet packet) {
            if (packet.decodeTime() < starts[track]) {
                return;
            }
            long decodeTime = packet.decodeTime() + shifts[track];
            long time = packet.presentationTime() + shifts[track];
            List<Packet> frames = held.get(track);
            frames.add(new Packet(track, decodeTime, time, packet.duration(), packet.keyframe(), packet.payload()));
            if (time < ends[track]) {
                ready.addAll(frames);
                frames.clear();
            }
        }

        private void takeAudio(int track, Packet packet) {
            long time = packet.presentationTime() + shifts[track];
            long end = Math.min(ends[track], time + packet.duration());
            if (packet.presentationTime() + packet.duration() <= starts[track]) {
                return;
            }
            Payload payload = packet.payload();
            int frameSize = Pcm.frameSize(tracks.get(track));
            if (frameSize > 0) {
                int skipped = (int) Math.min(payload.size(), Math.max(0, -time) * frameSize);
                time = Math.max(0, time);
                int size = (int) Math.max(0, Math.min(payload.size() - skipped, (end - time) * frameSize));
                payload = new Payload(payload.source(), payload.position() + skipped, size);
            }
            if (target.kind() == RemuxTarget.Kind.SOUND && previous != null) {
                long gap = time - previous.presentationTime() - previous.duration();
                if (gap > tracks.get(track).timescale() / BREAKS_PER_SECOND) {
                    problems.warn(Location.NONE, target.name() + " has no times, so the gaps in the sound are closed");
                }
            }
            previous = new Packet(track, time, time, end - time, true, payload);
            ready.add(previous);
        }
    }
}

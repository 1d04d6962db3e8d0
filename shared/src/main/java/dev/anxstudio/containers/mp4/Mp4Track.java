package dev.anxstudio.containers.mp4;

import dev.anxstudio.io.ByteSource;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.PacketReader;
import dev.anxstudio.media.Payload;
import dev.anxstudio.media.Ticks;
import dev.anxstudio.media.Track;
import dev.anxstudio.media.codec.AudioClock;
import dev.anxstudio.media.codec.Pcm;
import dev.anxstudio.time.Rational;
import org.jspecify.annotations.Nullable;

/** A track that can be carried. It turns samples, in the media's time, into packets in the presentation's. */
final class Mp4Track {
    private final ByteSource source;
    private final TrackSamples samples;
    private final Pcm.Storage storage;
    private final int mediaScale;
    private final EditList edits;
    private final int lowestOffset;
    private final Track track;
    private final long end;

    Mp4Track(
            ByteSource source,
            Track untrimmed,
            Pcm.Storage storage,
            TrackSamples samples,
            int mediaScale,
            EditList edits) {
        this.source = source;
        this.samples = samples;
        this.storage = storage;
        this.mediaScale = mediaScale;
        this.edits = edits;
        TrackSamples.Extent extent = samples.measure();
        lowestOffset = extent.lowestOffset();
        boolean trimmed = edits.trims(extent.end());
        long mediaEnd = trimmed ? edits.mediaStart() + edits.length() : extent.end();
        end = mediaEnd <= edits.mediaStart()
                ? 0
                : Ticks.rescale(mediaEnd + edits.shift(), mediaScale, untrimmed.timescale());
        track = trimmed ? untrimmed.withEnd(end) : untrimmed;
    }

    Track track() {
        return track;
    }

    /** When the track's presentation ends; 0 if it has nothing to show. */
    Rational end() {
        return track.seconds(end);
    }

    /** Media that the edits skip at the start is read only as far back as a decoder needs it. */
    PacketReader packets(int index, Rational seconds) {
        long time = seconds.max(Rational.ZERO).min(end()).toTicks(mediaScale) - edits.shift();
        if (!track.codec().isVideo()) {
            long preroll = Ticks.rescale(AudioClock.preroll(track), track.timescale(), mediaScale);
            // No encoder's delay is as long as a second, so that much keeps all of it.
            time -= seconds.signum() > 0 ? preroll : Math.max(preroll, mediaScale);
        }
        return packets(index, source, samples.readFrom(time, lowestOffset));
    }

    /** The packets for some of the track's samples, which lie in {@code bytes}. */
    PacketReader packets(int index, ByteSource bytes, Sample.Reader reader) {
        return new Reading(index, bytes, reader);
    }

    TrackSamples samples() {
        return samples;
    }

    private final class Reading implements PacketReader {
        private final int index;
        private final ByteSource bytes;
        private final Sample.Reader reader;
        private final @Nullable AudioClock clock = track.codec().isVideo() ? null : new AudioClock(track);
        private final long shift = edits.shift();
        private final long stop = track.end() == null ? Ticks.MAX : end;
        private @Nullable Sample following;
        private long earliestDecodeTime = Long.MIN_VALUE;

        Reading(int index, ByteSource bytes, Sample.Reader reader) {
            this.bytes = bytes;
            this.index = index;
            this.reader = reader;
            this.following = reader.next();
        }

        @Override
        public @Nullable Packet next() {
            Sample sample = following;
            if (sample == null) {
                return null;
            }
            following = reader.next();
            Payload payload = Pcm.normalise(new Payload(bytes, sample.position(), sample.size()), storage, track);
            Packet packet = clock == null ? video(sample, payload) : audio(sample, payload, clock);
            if (packet.decodeTime() >= stop) {
                following = null;
                return null;
            }
            return packet;
        }

        /** Negative composition offsets are met by decoding every frame that much earlier. */
        private Packet video(Sample sample, Payload payload) {
            long decodeShift = shift + lowestOffset;
            long decodeTime = Math.max(sample.decodeTime() + decodeShift, earliestDecodeTime);
            long duration = following == null ? sample.duration() : following.decodeTime() + decodeShift - decodeTime;
            duration = Math.max(1, duration);
            earliestDecodeTime = decodeTime + duration;
            long presentationTime = Math.max(decodeTime, sample.presentationTime() + shift);
            return new Packet(index, decodeTime, presentationTime, duration, sample.keyframe(), payload);
        }

        private Packet audio(Sample sample, Payload payload, AudioClock audioClock) {
            int rate = track.timescale();
            int count = audioClock.count(payload);
            long stated = Ticks.rescale(sample.presentationTime() + shift, mediaScale, rate);
            long time = audioClock.place(stated, count, rate / 1000);
            long duration = Math.min(count, stop - time);
            if (following == null && sample.duration() > 0) {
                duration = Math.min(duration, Ticks.rescale(sample.duration(), mediaScale, rate));
            }
            return new Packet(index, time, time, duration, true, payload);
        }
    }
}

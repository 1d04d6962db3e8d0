package dev.anxstudio.containers.mp4;

import static dev.anxstudio.containers.mp4.BoxWriter.box;
import static dev.anxstudio.containers.mp4.BoxWriter.full;
import static dev.anxstudio.containers.mp4.BoxWriter.ints;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.Ticks;
import dev.anxstudio.media.Track;
import dev.anxstudio.media.codec.Opus;
import dev.anxstudio.media.codec.Pcm;
import java.util.List;

/** Collects one track's sample tables from its chunks, and makes its {@code trak} box. */
final class TrackWriter {
    private final Track track;

    /** For PCM, of which each frame is a sample; otherwise 0. */
    private final int frameSize;

    private final Runs durations = new Runs();
    private final Runs compositionOffsets = new Runs();
    private final ByteWriter sizes = new ByteWriter();
    private final ByteWriter keyframes = new ByteWriter();
    private final ByteWriter chunkRuns = new ByteWriter();
    private final ByteWriter chunkPositions = new ByteWriter();
    private int count;
    private int samplesPerChunk;
    private boolean reordered;
    private long firstDecodeTime;
    private long lastDecodeTime;
    private long lastDuration;
    private long firstShown = Long.MAX_VALUE;
    private long end;

    TrackWriter(Track track) {
        this.track = track;
        this.frameSize = Pcm.frameSize(track);
    }

    Track track() {
        return track;
    }

    boolean isEmpty() {
        return end <= Math.max(0, firstShown);
    }

    /** Records a chunk that lies {@code position} bytes into the media data, and returns its size. */
    long add(List<Packet> chunk, long position) {
        int before = count;
        long size = 0;
        for (Packet packet : chunk) {
            add(packet);
            size += packet.payload().size();
        }
        if (count == before) {
            return 0;
        }
        chunkPositions.i64be(position);
        if (count - before != samplesPerChunk) {
            samplesPerChunk = count - before;
            chunkRuns
                    .i32be(chunkPositions.size() / Long.BYTES)
                    .i32be(samplesPerChunk)
                    .i32be(1);
        }
        return size;
    }

    private void add(Packet packet) {
        int samples = frameSize > 0 ? packet.payload().size() / frameSize : 1;
        if (samples == 0) {
            return;
        }
        if (count > Integer.MAX_VALUE - samples) {
            throw InputException.overLimit(Location.NONE, "MP4 cannot count this many samples; write .wav or .mkv");
        }
        if (count == 0) {
            firstDecodeTime = packet.decodeTime();
        } else {
            durations.add(Math.max(frameSize > 0 ? 1 : 0, packet.decodeTime() - lastDecodeTime));
        }
        count += samples;
        durations.add(1, samples - 1);
        lastDecodeTime = packet.decodeTime() + samples - 1;
        lastDuration = frameSize > 0 ? 1 : packet.duration();
        compositionOffsets.add(packet.presentationTime() - packet.decodeTime());
        reordered |= packet.presentationTime() != packet.decodeTime();
        if (frameSize == 0) {
            sizes.i32be(packet.payload().size());
        }
        if (packet.keyframe() && track.codec().isVideo()) {
            keyframes.i32be(count);
        }
        firstShown = Math.min(firstShown, packet.presentationTime());
        end = Math.max(end, packet.presentationTime() + packet.duration());
    }

    /** Closes the tables, after the last chunk. */
    void finish() {
        durations.add(lastDuration);
        Long trimmed = track.end();
        end = trimmed == null ? end : Math.min(end, trimmed);
    }

    /** When the track ends, in the movie's ticks. */
    long duration(int movieScale) {
        return delay(movieScale) + shownLength(movieScale);
    }

    /** The box, for media data that begins at {@code dataStart}; {@code wide} asks for 64-bit offsets. */
    byte[] toBox(int id, boolean enabled, int movieScale, long dataStart, boolean wide) {
        Track described = track;
        if (track.codec() == Codec.OPUS) {
            described = Opus.withPreSkip(track, Opus.delay(track, firstDecodeTime));
        }
        long mediaDuration = lastDecodeTime + lastDuration - firstDecodeTime;
        return box(
                "trak",
                MovieBoxes.trackHeader(described, id, enabled, duration(movieScale)),
                box("edts", edits(movieScale)),
                MovieBoxes.media(described, mediaDuration, tables(dataStart, wide)));
    }

    private long delay(int movieScale) {
        return Ticks.rescale(Math.max(0, firstShown), track.timescale(), movieScale);
    }

    private long shownLength(int movieScale) {
        return Ticks.rescale(end - Math.max(0, firstShown), track.timescale(), movieScale);
    }

    /** An empty edit if the track starts late, then one that passes over whatever comes before time 0. */
    private byte[] edits(int movieScale) {
        long delay = delay(movieScale);
        long mediaStart = Math.max(0, firstShown) - firstDecodeTime;
        long[] fields = delay > 0
                ? new long[] {delay, -1, shownLength(movieScale), mediaStart}
                : new long[] {shownLength(movieScale), mediaStart};
        boolean wide = Math.max(duration(movieScale), mediaStart) > Integer.MAX_VALUE;
        ByteWriter entries = new ByteWriter().i32be(fields.length / 2);
        for (int i = 0; i < fields.length; i += 2) {
            if (wide) {
                entries.i64be(fields[i]).i64be(fields[i + 1]);
            } else {
                entries.i32be((int) fields[i]).i32be((int) fields[i + 1]);
            }
            entries.i32be(EditList.NORMAL_RATE);
        }
        return full("elst", wide ? 1 : 0, 0, entries.toBytes());
    }

    private byte[] tables(long dataStart, boolean wide) {
        ByteWriter tables = new ByteWriter().bytes(durations.toBox("stts"));
        if (reordered) {
            tables.bytes(compositionOffsets.toBox("ctts"));
        }
        if (track.codec().isVideo() && keyframes.size() / Integer.BYTES < count) {
            tables.bytes(full("stss", 0, 0, ints(keyframes.size() / Integer.BYTES), keyframes.toBytes()));
        }
        tables.bytes(full("stsc", 0, 0, ints(chunkRuns.size() / 12), chunkRuns.toBytes()));
        tables.bytes(full("stsz", 0, 0, ints(frameSize, count), sizes.toBytes()));

        ByteWriter offsets = new ByteWriter().i32be(chunkPositions.size() / Long.BYTES);
        for (ByteReader positions = new ByteReader(chunkPositions.toBytes(), "offsets"); positions.remaining() > 0; ) {
            long offset = dataStart + positions.i64be();
            if (wide) {
                offsets.i64be(offset);
            } else {
                offsets.i32be((int) offset);
            }
        }
        tables.bytes(full(wide ? "co64" : "stco", 0, 0, offsets.toBytes()));
        if (track.codec() == Codec.AAC || track.codec() == Codec.OPUS) {
            // The preroll, in packets. Without it Apple's players assume an encoder delay of their own.
            int packets = track.codec() == Codec.AAC ? 1 : 4;
            ByteWriter roll = new ByteWriter().magic("roll").i32be(2).i32be(1).u16be(-packets);
            tables.bytes(full("sgpd", 1, 0, roll.toBytes()));
            tables.bytes(full("sbgp", 0, 0, new ByteWriter().magic("roll").toBytes(), ints(1, count, 1)));
        }
        return tables.toBytes();
    }

    /** A table of counts and values. */
    private static final class Runs {
        private final ByteWriter closed = new ByteWriter();
        private int length;
        private int value;

        void add(long next) {
            add(next, 1);
        }

        void add(long next, int times) {
            if (times == 0) {
                return;
            }
            if (next > Integer.MAX_VALUE) {
                throw InputException.overLimit(Location.NONE, "a frame lasts too long for MP4 to say");
            }
            if (length > 0 && next != value) {
                closed.i32be(length).i32be(value);
                length = 0;
            }
            value = (int) next;
            length += times;
        }

        byte[] toBox(String type) {
            return full(type, 0, 0, ints(closed.size() / 8 + 1), closed.toBytes(), ints(length, value));
        }
    }
}

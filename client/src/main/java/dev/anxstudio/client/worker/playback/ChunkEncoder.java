package dev.anxstudio.client.worker.playback;

import dev.anxstudio.client.worker.Empty;
import dev.anxstudio.client.worker.JobContext;
import dev.anxstudio.client.worker.jobs.DecodeTheora;
import dev.anxstudio.client.worker.jobs.ReadChunk;
import dev.anxstudio.containers.FragmentWriters;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.FragmentWriter;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.Track;
import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.typedarrays.Int8Array;

/** Turns each step of a cursor into a chunk: segments for each source buffer, and Theora's packets as they are. */
final class ChunkEncoder {
    private final PacketSupply cursor;
    private final double origin;
    private final int lead;
    private final List<TrackRemuxer> remuxers = new ArrayList<>();

    /**
     * Remuxes to the MIME types that the page chose.
     *
     * @param origin the time on the axis of the demuxer's 0
     * @param lead whole seconds to add to the demuxer's times, so that none is negative
     */
    ChunkEncoder(PacketSupply cursor, double origin, int lead, List<String> types, SilenceWriters silences) {
        this.cursor = cursor;
        this.origin = origin;
        this.lead = lead;
        for (PacketQueue queue : cursor.queues()) {
            if (queue.track.codec() != Codec.THEORA) {
                remuxers.add(new TrackRemuxer(queue, types, silences));
            }
        }
    }

    /** Gives the writer of the silence in a track's gaps, from the track and its own writer. */
    interface SilenceWriters {
        FragmentWriter of(Track track, FragmentWriter own);
    }

    static FragmentWriter flacSilence() {
        return FragmentWriters.of(AudioPacketQueue.SILENCE).get(0);
    }

    ReadChunk.Chunk next(JobContext<Empty> context) {
        cursor.step();
        JSArray<ReadChunk.TrackSegments> tracks = new JSArray<>();
        for (TrackRemuxer remuxer : remuxers) {
            tracks.push(ReadChunk.TrackSegments.of(remuxer.own.type(), remuxer.segments(context)));
        }
        JSArray<Int8Array> headers = new JSArray<>();
        JSArray<DecodeTheora.Frame> frames = new JSArray<>();
        PacketQueue first = cursor.queues().get(0);
        if (first.track.codec() == Codec.THEORA) {
            for (byte[] header : first.track.config()) {
                headers.push(transferred(header.clone(), context));
            }
            frames = theoraFrames(first, context);
        }
        return ReadChunk.Chunk.of(
                tracks,
                origin - lead,
                origin + cursor.covered(),
                origin + cursor.keyframeTime(),
                cursor.isComplete(),
                headers,
                frames);
    }

    private JSArray<DecodeTheora.Frame> theoraFrames(PacketQueue queue, JobContext<Empty> context) {
        JSArray<DecodeTheora.Frame> frames = new JSArray<>();
        for (PacketQueue.Run run : queue.drain()) {
            for (Packet packet : run.packets()) {
                frames.push(DecodeTheora.Frame.of(
                        origin + queue.seconds(packet.presentationTime()),
                        origin + queue.seconds(packet.presentationTime() + packet.duration()),
                        packet.keyframe(),
                        transferred(packet.payload().bytes(), context)));
            }
        }
        return frames;
    }

    /** The array's own memory moves to the page, so it cannot be used afterwards. */
    private static Int8Array transferred(byte[] bytes, JobContext<Empty> context) {
        Int8Array view = bytes.length == 0 ? new Int8Array(0) : Int8Array.fromJavaArray(bytes);
        context.transfer(view.getBuffer());
        return view;
    }

    /** Remuxes for one source buffer. It switches between the track and silence, each time with an init segment. */
    private final class TrackRemuxer {
        private final PacketQueue queue;
        private final FragmentWriter own;
        private final FragmentWriter silence;
        private boolean begun;
        private boolean silent;

        TrackRemuxer(PacketQueue queue, List<String> types, SilenceWriters silences) {
            this.queue = queue;
            // Chromium refuses WebM that has Matroska's newer element for a language, and needs no language here.
            Track track = queue.track;
            List<FragmentWriter> offered = FragmentWriters.of(
                    new Track(track.codec(), track.timescale(), track.config(), track.format(), "", track.end()));
            FragmentWriter chosen = offered.get(0);
            for (FragmentWriter writer : offered) {
                chosen = types.contains(writer.type()) ? writer : chosen;
            }
            own = chosen;
            silence = silences.of(track, own);
        }

        JSArray<ReadChunk.Segment> segments(JobContext<Empty> context) {
            JSArray<ReadChunk.Segment> segments = new JSArray<>();
            if (!begun) {
                begun = true;
                segments.push(segment(own, own.initSegment().clone(), 0, context));
            }
            for (PacketQueue.Run run : queue.drain()) {
                Track track = run.track();
                FragmentWriter writer = run.filler() ? silence : own;
                if (run.filler() != silent) {
                    silent = run.filler();
                    segments.push(segment(writer, writer.initSegment().clone(), 0, context));
                }
                double start = lead + (double) run.packets().get(0).decodeTime() / track.timescale();
                byte[] bytes = writer.mediaSegment(run.packets(), (long) lead * track.timescale());
                segments.push(segment(writer, bytes, start, context));
            }
            return segments;
        }

        private ReadChunk.Segment segment(
                FragmentWriter writer, byte[] bytes, double start, JobContext<Empty> context) {
            return ReadChunk.Segment.of(writer.type(), start, transferred(bytes, context));
        }
    }
}

package dev.anxstudio.client.worker.playback;

import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.containers.FragmentWriters;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.FragmentWriter;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.Track;
import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.typedarrays.Int8Array;

/** Turns each step of a reading into a message: segments for each source buffer, and Theora's packets as they are. */
final class ChunkEncoder {
    private final PacketCursor cursor;
    private final double origin;
    private final int lead;
    private final List<Wrapping> wrappings = new ArrayList<>();
    private JSArray<JSObject> buffers = new JSArray<>();

    /**
     * Wraps a reading in the types that the page chose.
     *
     * @param origin the time on the axis of the demuxer's 0
     * @param lead whole seconds to add to the demuxer's times, so that none is negative
     */
    ChunkEncoder(PacketCursor cursor, double origin, int lead, List<String> types) {
        this.cursor = cursor;
        this.origin = origin;
        this.lead = lead;
        for (PacketQueue queue : cursor.outlets()) {
            if (queue.track.codec() != Codec.THEORA) {
                wrappings.add(new Wrapping(queue, types));
            }
        }
    }

    PlainObject next() {
        cursor.step();
        buffers = new JSArray<>();
        JSArray<PlainObject> lanes = new JSArray<>();
        for (Wrapping wrapping : wrappings) {
            lanes.push(PlainObject.create().with("type", wrapping.own.type()).with("segments", wrapping.segments()));
        }
        PlainObject chunk = PlainObject.create()
                .with("lanes", lanes)
                .with("zero", origin - lead)
                .with("until", origin + cursor.covered())
                .with("keyframe", origin + cursor.keyframeTime())
                .with("complete", cursor.isComplete());
        PacketQueue first = cursor.outlets().get(0);
        if (first.track.codec() == Codec.THEORA) {
            addTheora(chunk, first);
        }
        return chunk.with("buffers", buffers);
    }

    private void addTheora(PlainObject chunk, PacketQueue queue) {
        JSArray<PlainObject> headers = new JSArray<>();
        for (byte[] header : queue.track.config()) {
            headers.push(PlainObject.create().with("bytes", given(header.clone())));
        }
        JSArray<PlainObject> frames = new JSArray<>();
        for (PacketQueue.Run run : queue.drain()) {
            for (Packet packet : run.packets()) {
                frames.push(PlainObject.create()
                        .with("start", origin + queue.seconds(packet.presentationTime()))
                        .with("end", origin + queue.seconds(packet.presentationTime() + packet.duration()))
                        .with("key", packet.keyframe())
                        .with("bytes", given(packet.payload().bytes())));
            }
        }
        chunk.with("headers", headers).with("frames", frames);
    }

    /** The array's own memory goes to the page. */
    private Int8Array given(byte[] bytes) {
        Int8Array view = bytes.length == 0 ? new Int8Array(0) : Int8Array.fromJavaArray(bytes);
        buffers.push(view.getBuffer());
        return view;
    }

    /** What feeds one source buffer. It switches between the track and silence, each time with an init segment. */
    private final class Wrapping {
        private final PacketQueue queue;
        private final FragmentWriter own;
        private final FragmentWriter silence =
                FragmentWriters.of(AudioPacketQueue.SILENCE).get(0);
        private boolean begun;
        private boolean silent;

        Wrapping(PacketQueue queue, List<String> types) {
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
        }

        JSArray<PlainObject> segments() {
            JSArray<PlainObject> segments = new JSArray<>();
            if (!begun) {
                begun = true;
                segments.push(segment(own, own.initSegment().clone(), 0));
            }
            for (PacketQueue.Run run : queue.drain()) {
                Track track = run.track();
                FragmentWriter writer = run.filler() ? silence : own;
                if (run.filler() != silent) {
                    silent = run.filler();
                    segments.push(segment(writer, writer.initSegment().clone(), 0));
                }
                double start = lead + (double) run.packets().get(0).decodeTime() / track.timescale();
                byte[] bytes = writer.mediaSegment(run.packets(), (long) lead * track.timescale());
                segments.push(segment(writer, bytes, start));
            }
            return segments;
        }

        private PlainObject segment(FragmentWriter writer, byte[] bytes, double start) {
            return PlainObject.create()
                    .with("type", writer.type())
                    .with("start", start)
                    .with("bytes", given(bytes));
        }
    }
}

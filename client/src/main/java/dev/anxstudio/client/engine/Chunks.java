package dev.anxstudio.client.engine;

import dev.anxstudio.client.browser.Message;
import dev.anxstudio.containers.Fragments;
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
final class Chunks {
    private final Reading reading;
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
    Chunks(Reading reading, double origin, int lead, List<String> types) {
        this.reading = reading;
        this.origin = origin;
        this.lead = lead;
        for (Outlet outlet : reading.outlets()) {
            if (outlet.track.codec() != Codec.THEORA) {
                wrappings.add(new Wrapping(outlet, types));
            }
        }
    }

    Message next() {
        reading.step();
        buffers = new JSArray<>();
        JSArray<Message> lanes = new JSArray<>();
        for (Wrapping wrapping : wrappings) {
            lanes.push(Message.create().with("type", wrapping.own.type()).with("segments", wrapping.segments()));
        }
        Message chunk = Message.create()
                .with("lanes", lanes)
                .with("zero", origin - lead)
                .with("until", origin + reading.covered())
                .with("keyframe", origin + reading.keyframeTime())
                .with("complete", reading.isComplete());
        Outlet first = reading.outlets().get(0);
        if (first.track.codec() == Codec.THEORA) {
            addTheora(chunk, first);
        }
        return chunk.with("buffers", buffers);
    }

    private void addTheora(Message chunk, Outlet outlet) {
        JSArray<Message> headers = new JSArray<>();
        for (byte[] header : outlet.track.config()) {
            headers.push(Message.create().with("bytes", given(header.clone())));
        }
        JSArray<Message> frames = new JSArray<>();
        for (Outlet.Run run : outlet.drain()) {
            for (Packet packet : run.packets()) {
                frames.push(Message.create()
                        .with("start", origin + outlet.seconds(packet.presentationTime()))
                        .with("end", origin + outlet.seconds(packet.presentationTime() + packet.duration()))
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
        private final Outlet outlet;
        private final FragmentWriter own;
        private final FragmentWriter silence = Fragments.of(AudioOutlet.SILENCE).get(0);
        private boolean begun;
        private boolean silent;

        Wrapping(Outlet outlet, List<String> types) {
            this.outlet = outlet;
            // Chromium refuses WebM that has Matroska's newer element for a language, and needs no language here.
            Track track = outlet.track;
            List<FragmentWriter> offered = Fragments.of(
                    new Track(track.codec(), track.timescale(), track.config(), track.format(), "", track.end()));
            FragmentWriter chosen = offered.get(0);
            for (FragmentWriter writer : offered) {
                chosen = types.contains(writer.type()) ? writer : chosen;
            }
            own = chosen;
        }

        JSArray<Message> segments() {
            JSArray<Message> segments = new JSArray<>();
            if (!begun) {
                begun = true;
                segments.push(segment(own, own.initSegment().clone(), 0));
            }
            for (Outlet.Run run : outlet.drain()) {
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

        private Message segment(FragmentWriter writer, byte[] bytes, double start) {
            return Message.create()
                    .with("type", writer.type())
                    .with("start", start)
                    .with("bytes", given(bytes));
        }
    }
}

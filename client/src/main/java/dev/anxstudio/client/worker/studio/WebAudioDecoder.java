package dev.anxstudio.client.worker.studio;

import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.containers.FragmentWriters;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.media.FragmentWriter;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.Track;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.typedarrays.Float32Array;

/**
 * Decodes a track where WebCodecs cannot. Web Audio takes only whole files, so each piece of some seconds is wrapped as
 * one, with the end of the piece before it for the decoder to settle on.
 */
final class WebAudioDecoder {
    private static final int PIECE_SECONDS = 10;
    private static final int LOWEST_RATE = 8000;
    private static final int HIGHEST_RATE = 96_000;
    private static final int BLOCK_SAMPLES = 4096;

    private final Track track;
    private final Supplier<@Nullable Packet> packets;
    private final double origin;
    private final SoundSink sink;
    private final int rate;
    private final List<Packet> piece = new ArrayList<>();
    private final Promise<Boolean> finished = new Promise<>();

    private @Nullable Packet next;
    private boolean anyDecoded;

    /** {@code packets} gives the track's in turn, and then null. */
    WebAudioDecoder(Track track, Supplier<@Nullable Packet> packets, double origin, SoundSink sink) {
        this.track = track;
        this.packets = packets;
        this.origin = origin;
        this.sink = sink;
        rate = Math.max(LOWEST_RATE, Math.min(HIGHEST_RATE, ((Track.Audio) track.format()).sampleRate()));
    }

    Promise<Boolean> start() {
        next = packets.get();
        decodePiece();
        return finished;
    }

    /** A damaged piece is left as a gap, unless it is the first: then the browser is taken to lack the codec. */
    private void decodePiece() {
        if (next == null) {
            finished.complete(true);
            return;
        }
        double from = seconds(next.presentationTime());
        if (!continuesPiece(next)) {
            piece.clear();
        }
        piece.removeIf(packet -> end(packet) < from - SoundDecoder.MARGIN_SECONDS);
        while (next != null && continuesPiece(next) && seconds(next.presentationTime()) < from + PIECE_SECONDS) {
            piece.add(next);
            next = packets.get();
        }
        decodeAs(FragmentWriters.of(track))
                .chain(channels -> {
                    if (channels.getLength() > 0) {
                        anyDecoded = true;
                        deliver(channels, from);
                    } else if (!anyDecoded) {
                        throw new BrowserException(
                                "Error",
                                "this browser cannot decode " + track.codec().label());
                    }
                    return sink.ready();
                })
                .then(ready -> decodePiece(), finished::fail);
    }

    private boolean continuesPiece(Packet packet) {
        return piece.isEmpty()
                || Math.abs(seconds(packet.presentationTime()) - end(piece.get(piece.size() - 1)))
                        < SoundDecoder.GAP_SECONDS;
    }

    /** Tries each wrapping in turn. There are no channels if none is taken. */
    private Promise<JSArray<Float32Array>> decodeAs(List<FragmentWriter> writers) {
        if (writers.isEmpty()) {
            return Promise.done(new JSArray<>());
        }
        FragmentWriter writer = writers.get(0);
        ByteWriter file = new ByteWriter()
                .bytes(writer.initSegment())
                .bytes(writer.mediaSegment(piece, -piece.get(0).decodeTime()));
        return PageDecoding.decode(file.toBytes(), rate)
                .otherwise(refusal -> decodeAs(writers.subList(1, writers.size())));
    }

    /** What a decoder leaves out, it leaves out at the start. */
    private void deliver(JSArray<Float32Array> channels, double from) {
        int length = channels.get(0).getLength();
        double start = Math.max(
                seconds(piece.get(0).presentationTime()), end(piece.get(piece.size() - 1)) - (double) length / rate);
        float[] block = new float[BLOCK_SAMPLES];
        for (int at = (int) Math.max(0, Math.round((from - start) * rate)); at < length; at += BLOCK_SAMPLES) {
            int count = Math.min(BLOCK_SAMPLES, length - at);
            for (int channel = 0; channel < channels.getLength(); channel++) {
                Float32Array samples = channels.get(channel);
                for (int i = 0; i < count; i++) {
                    block[i] = samples.get(at + i);
                }
                sink.add(channel, channels.getLength(), start + (double) at / rate, rate, block, count);
            }
        }
    }

    private double end(Packet packet) {
        return seconds(packet.presentationTime() + packet.duration());
    }

    private double seconds(long ticks) {
        return origin + (double) ticks / track.timescale();
    }
}

package dev.anxstudio.client.worker.studio;

import dev.anxstudio.annodex.Recording;
import dev.anxstudio.client.browser.AudioDecoder;
import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Demuxer;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.PacketReader;
import dev.anxstudio.media.Track;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.typedarrays.Float32Array;
import org.teavm.jso.typedarrays.Int8Array;

/**
 * Decodes one audio track. A decoder counts samples and ignores packets' times, so the packets are decoded
 * in runs without gaps, and each run is placed by the time of its first packet.
 */
final class SoundDecoder {
    /** The decoder's queue is refilled to the larger number of packets once it has drained to the smaller. */
    private static final int FULL_QUEUE = 192;

    private static final int LOW_QUEUE = 64;

    /** A packet this far from where the one before it ended starts a new run. */
    static final double GAP_SECONDS = 0.002;

    /** A decoder that starts in the middle needs this long to settle. */
    static final double MARGIN_SECONDS = 0.2;

    private final Track track;
    private final int trackIndex;
    private final Demuxer media;
    private final PacketReader packets;
    private final double origin;
    private final double until;
    private final SoundSink sink;
    private final Promise<Boolean> finished = new Promise<>();

    private float[] samples = new float[0];
    private @Nullable Packet next;
    private boolean queueing;

    /** Packets in a chunk; 0 until that is known. */
    private int batch;

    /** Where the packets queued so far end, and where the sound decoded so far does. */
    private double queuedUntil;

    private double decodedUntil;

    private SoundDecoder(Demuxer media, int trackIndex, double origin, double from, double to, SoundSink sink) {
        this.track = media.tracks().get(trackIndex);
        this.trackIndex = trackIndex;
        this.media = media;
        this.packets = media.packets(Rational.of((long) (1000 * Math.max(0, from - origin - MARGIN_SECONDS)), 1000));
        this.until = to + MARGIN_SECONDS;
        this.origin = origin;
        this.sink = sink;
    }

    /** Decodes the first sound track of each part. Times count from the start of the recording. */
    static Promise<Boolean> decode(Recording recording, SoundSink sink) {
        return decode(recording, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, sink);
    }

    /** The same for the sound between two times, and a little on either side. */
    static Promise<Boolean> decode(Recording recording, double from, double to, SoundSink sink) {
        Rational start = recording.extent().start();
        return Promise.each(recording.parts(), part -> {
                    Interval extent = part.extent().shifted(start.negated());
                    Rational end = extent.end();
                    boolean outside = extent.start().toDouble() > to || (end != null && end.toDouble() < from);
                    int audio = outside ? -1 : InspectJobs.firstTrack(part.media(), false);
                    double origin = part.origin().minus(start).toDouble();
                    return audio < 0
                            ? Promise.done(true)
                            : new SoundDecoder(part.media(), audio, origin, from, to, sink).start();
                })
                .map(parts -> true);
    }

    private Promise<Boolean> start() {
        advance();
        if (track.codec() == Codec.PCM || track.codec() == Codec.PCM_FLOAT) {
            readPcm();
            return finished;
        }
        if (!AudioDecoder.isSupported()) {
            return decodeWithWebAudio();
        }
        PlainObject config = DecoderConfig.of(track);
        return Promise.of(AudioDecoder.check(config)).chain(answer -> {
            if (!answer.flag("supported")) {
                return decodeWithWebAudio();
            }
            startRun(config);
            return finished;
        });
    }

    private Promise<Boolean> decodeWithWebAudio() {
        return new WebAudioDecoder(track, this::take, origin, sink).start();
    }

    private @Nullable Packet take() {
        Packet taken = next;
        advance();
        return taken;
    }

    private void readPcm() {
        for (; next != null; advance()) {
            Promise<Boolean> ready = sink.ready();
            if (ready.isPending()) {
                ready.then(now -> readPcm(), finished::fail);
                return;
            }
            PcmSamples.read(track, next.payload().bytes(), time(next), sink);
        }
        finished.complete(true);
    }

    /** A damaged packet closes its decoder, so it too ends a run: the sound then has a short gap. */
    private void startRun(PlainObject config) {
        if (next == null) {
            finished.complete(true);
            return;
        }
        if (batch == 0) {
            PacketBatching.sizeFor(media, trackIndex, config)
                    .then(
                            size -> {
                                batch = size;
                                startRun(config);
                            },
                            finished::fail);
            return;
        }
        queuedUntil = time(next);
        // A Vorbis decoder gives no sound for the first packet it sees.
        decodedUntil = queuedUntil + (track.codec() == Codec.VORBIS ? length(next) : 0);
        Promise<Boolean> run = new Promise<>();
        AudioDecoder decoder = AudioDecoder.create(this::deliver, error -> run.complete(false));
        decoder.configure(config);
        decoder.onDequeue(event -> {
            if (decoder.getDecodeQueueSize() * batch <= LOW_QUEUE) {
                sink.ready().then(now -> fillQueue(decoder, run), finished::fail);
            }
        });
        queueing = true;
        fillQueue(decoder, run);
        run.then(whole -> startRun(config), finished::fail);
    }

    private void fillQueue(AudioDecoder decoder, Promise<Boolean> run) {
        if (!queueing || !run.isPending()) {
            return;
        }
        try {
            while (queueing && decoder.getDecodeQueueSize() * batch < FULL_QUEUE) {
                queueChunk(decoder);
            }
        } catch (RuntimeException e) {
            run.fail(e);
            return;
        }
        if (!queueing) {
            Promise.of(decoder.flush())
                    .then(
                            flushed -> {
                                decoder.close();
                                run.complete(true);
                            },
                            failure -> run.complete(false));
        }
    }

    private void queueChunk(AudioDecoder decoder) {
        double microseconds = Math.max(0, queuedUntil) * 1e6;
        ByteWriter chunk = new ByteWriter();
        for (int i = 0; i < batch && queueing; i++) {
            queueing = next != null && Math.abs(time(next) - queuedUntil) < GAP_SECONDS;
            if (queueing && next != null) {
                next.payload().writeTo(chunk);
                queuedUntil += length(next);
                advance();
            }
        }
        if (chunk.size() > 0) {
            decoder.decode(microseconds, Int8Array.fromJavaArray(chunk.toBytes()));
        }
    }

    private void deliver(AudioDecoder.Sound sound) {
        int count = sound.getNumberOfFrames();
        samples = samples.length < count ? new float[count] : samples;
        int channels = sound.getNumberOfChannels();
        for (int channel = 0; channel < channels; channel++) {
            PlainObject plane = PlainObject.create().with("planeIndex", channel).with("format", "f32-planar");
            sound.copyTo(Float32Array.fromJavaArray(samples), plane);
            sink.add(channel, channels, decodedUntil, sound.getSampleRate(), samples, count);
        }
        decodedUntil += count / sound.getSampleRate();
        sound.close();
    }

    private void advance() {
        do {
            next = packets.next();
        } while (next != null && (next.track() != trackIndex || next.payload().size() == 0));
        if (next != null && time(next) > until) {
            next = null;
        }
    }

    private double time(Packet packet) {
        return origin + (double) packet.presentationTime() / track.timescale();
    }

    private double length(Packet packet) {
        return (double) packet.duration() / track.timescale();
    }
}

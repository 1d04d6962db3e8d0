package dev.anxstudio.client.worker.studio;

import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.browser.TheoraDecoder;
import dev.anxstudio.client.browser.VideoDecoder;
import dev.anxstudio.client.browser.VideoFrame;
import dev.anxstudio.client.browser.WorkerScope;
import dev.anxstudio.media.Codec;
import dev.anxstudio.media.Packet;
import dev.anxstudio.media.Track;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.typedarrays.Int8Array;

/** Turns one video track's packets into frames: with WebCodecs, or for Theora, which no browser has, with ogv.js. */
final class PictureDecoder {
    private static final int FULL_QUEUE = 6;

    private final Track track;
    private final @Nullable TheoraDecoder theora;
    private final Consumer<VideoFrame> output;
    private final Runnable wake;
    private @Nullable VideoDecoder decoder;
    private boolean flushing;

    private PictureDecoder(Track track, @Nullable TheoraDecoder theora, Consumer<VideoFrame> output, Runnable wake) {
        this.track = track;
        this.theora = theora;
        this.output = output;
        this.wake = wake;
    }

    /** {@code wake} runs whenever a frame has come out, or there may be room for a packet, but never during a call. */
    static Promise<PictureDecoder> open(Track track, Consumer<VideoFrame> output, Runnable wake) {
        if (!VideoDecoder.isSupported()) {
            throw new BrowserException("Error", "decoding the picture needs HTTPS and a browser with WebCodecs");
        }
        if (track.codec() == Codec.THEORA) {
            String files = WorkerScope.resolve("player/" + TheoraDecoder.FILES);
            return Promise.of(TheoraDecoder.load(files + ".js", files + ".wasm"))
                    .recover(failure -> {
                        throw new BrowserException("Error", "the decoder for Theora could not be loaded");
                    })
                    .map(theora -> {
                        theora.begin();
                        track.config().forEach(header -> theora.header(Int8Array.fromJavaArray(header)));
                        return new PictureDecoder(track, theora, output, wake);
                    });
        }
        return Promise.of(VideoDecoder.check(DecoderConfig.ofVideo(track)))
                .recover(failure -> PlainObject.create())
                .map(answer -> {
                    if (!answer.flag("supported")) {
                        throw new BrowserException(
                                "Error",
                                "this browser cannot decode this "
                                        + track.codec().label() + " video");
                    }
                    return new PictureDecoder(track, null, output, wake);
                });
    }

    boolean isBusy() {
        return flushing || (decoder != null && decoder.getDecodeQueueSize() >= FULL_QUEUE);
    }

    /** After a reset or a damaged packet, those before the next keyframe are dropped. */
    void decode(Packet packet, double seconds) {
        Int8Array bytes = Int8Array.fromJavaArray(packet.payload().bytes());
        if (theora != null) {
            theora.decode(bytes);
            TheoraDecoder.Frame frame = theora.getFrameBuffer();
            if (frame != null) {
                output.accept(VideoFrame.of(frame, seconds));
            }
            return;
        }
        if (decoder == null && packet.keyframe()) {
            decoder = start();
        }
        if (decoder != null) {
            decoder.offer(packet.keyframe(), seconds, bytes);
        }
    }

    /** Asks for the frames that it holds back for reordering. False if it has none left. */
    boolean flush() {
        if (decoder == null) {
            return false;
        }
        VideoDecoder flushed = decoder;
        flushing = true;
        Promise.of(flushed.flush()).then(done -> ended(flushed), failure -> ended(flushed));
        return true;
    }

    /** Drops whatever it has not given out yet. */
    void reset() {
        if (decoder != null) {
            decoder.release();
        }
        decoder = null;
        flushing = false;
    }

    private VideoDecoder start() {
        Promise<PlainObject> broken = new Promise<>();
        VideoDecoder made = VideoDecoder.create(
                frame -> {
                    output.accept(frame);
                    wake.run();
                },
                broken::complete);
        broken.then(error -> ended(made), failure -> {});
        made.configure(DecoderConfig.ofVideo(track));
        made.onDequeue(event -> wake.run());
        return made;
    }

    @SuppressWarnings("ReferenceEquality") // News of a decoder that has been replaced comes late.
    private void ended(VideoDecoder which) {
        if (which == decoder) {
            reset();
            wake.run();
        }
    }
}

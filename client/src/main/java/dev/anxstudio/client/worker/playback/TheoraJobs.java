package dev.anxstudio.client.worker.playback;

import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.browser.TheoraDecoder;
import dev.anxstudio.client.worker.Empty;
import dev.anxstudio.client.worker.JobContext;
import dev.anxstudio.client.worker.jobs.DecodeTheora;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.typedarrays.ArrayBuffer;
import org.teavm.jso.typedarrays.Int8Array;

/** Decodes one Theora stream, with ogv.js, to pixels for a canvas. */
final class TheoraJobs {
    /** The header may give any pixel aspect ratio; this keeps an extreme one from allocating gigabytes. */
    private static final int MAX_WIDTH = 8192;

    private @Nullable TheoraDecoder decoder;

    Promise<Empty> configure(DecodeTheora.Configuration request) {
        String script = request.getScript();
        return Promise.of(TheoraDecoder.load(script, request.getWasm()))
                .recover(cause -> {
                    throw new BrowserException(
                            "NotSupportedError",
                            "Theora video cannot be played: its decoder could not be loaded from " + script + ".");
                })
                .map(loaded -> {
                    loaded.begin();
                    JSArray<Int8Array> headers = request.getHeaders();
                    for (int i = 0; i < headers.getLength(); i++) {
                        loaded.header(headers.get(i));
                    }
                    decoder = loaded;
                    return Empty.create();
                });
    }

    DecodeTheora.Picture decode(DecodeTheora.Request request, JobContext<Empty> context) {
        double start = request.getFrame().getStart();
        Int8Array packet = request.getFrame().getBytes();
        // An empty packet repeats the picture before it.
        if (decoder != null && packet.getLength() > 0) {
            decoder.decode(packet);
        }
        TheoraDecoder.Frame frame = decoder == null ? null : decoder.getFrameBuffer();
        if (frame == null || !request.isWanted()) {
            return DecodeTheora.Picture.of(start, null, 0);
        }
        PlainObject format = frame.getFormat();
        YuvPicture picture = new YuvPicture(
                plane(frame.luma(), 0, 0),
                chroma(frame.blue(), format),
                chroma(frame.red(), format),
                (int) format.number("cropLeft"),
                (int) format.number("cropTop"),
                (int) format.number("cropWidth"),
                (int) format.number("cropHeight"));
        double aspect = format.number("displayWidth") / format.number("displayHeight");
        int width = aspect > 0
                ? (int) Math.max(1, Math.min(MAX_WIDTH, Math.rint(aspect * picture.height())))
                : picture.width();
        ArrayBuffer pixels = Int8Array.fromJavaArray(picture.toRgba(width)).getBuffer();
        context.transfer(pixels);
        return DecodeTheora.Picture.of(start, pixels, width);
    }

    private static YuvPicture.Plane chroma(TheoraDecoder.Plane plane, PlainObject format) {
        return plane(
                plane,
                format.number("chromaWidth") < format.number("width") ? 1 : 0,
                format.number("chromaHeight") < format.number("height") ? 1 : 0);
    }

    private static YuvPicture.Plane plane(TheoraDecoder.Plane plane, int shiftX, int shiftY) {
        return new YuvPicture.Plane(plane.samples().toJavaArray(), plane.getStride(), shiftX, shiftY);
    }
}

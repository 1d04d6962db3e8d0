package dev.anxstudio.client.worker.playback;

import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.browser.PlainObjects;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.browser.TheoraDecoder;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.typedarrays.Int8Array;

/** Decodes one Theora stream, with ogv.js, to pixels for a canvas. */
final class TheoraJobs {
    /** A pixel's shape is whatever the header says; this keeps a wild one from asking for gigabytes. */
    private static final int MAX_WIDTH = 8192;

    private @Nullable TheoraDecoder decoder;

    Promise<PlainObject> begin(PlainObject request) {
        String folder = request.text("folder");
        return Promise.of(TheoraDecoder.load(folder))
                .recover(cause -> {
                    throw new BrowserException(
                            "NotSupportedError",
                            "Theora video cannot be played: its decoder could not be loaded from " + folder + ".");
                })
                .map(loaded -> {
                    loaded.begin();
                    JSArray<PlainObject> headers = PlainObjects.in(request, "headers");
                    for (int i = 0; i < headers.getLength(); i++) {
                        loaded.header((Int8Array) headers.get(i).object("bytes"));
                    }
                    decoder = loaded;
                    return PlainObject.create();
                });
    }

    /** Decodes the request's {@code bytes}, and if the picture is {@code wanted}, answers with its {@code pixels}. */
    PlainObject picture(PlainObject request) {
        Int8Array packet = (Int8Array) request.object("bytes");
        // An empty packet repeats the picture before it.
        if (decoder != null && packet.getLength() > 0) {
            decoder.decode(packet);
        }
        TheoraDecoder.Frame frame = decoder == null ? null : decoder.getFrameBuffer();
        if (frame == null || !request.flag("wanted")) {
            return PlainObject.create();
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
        double shape = format.number("displayWidth") / format.number("displayHeight");
        int width = shape > 0
                ? (int) Math.max(1, Math.min(MAX_WIDTH, Math.rint(shape * picture.height())))
                : picture.width();
        JSObject pixels = Int8Array.fromJavaArray(picture.toRgba(width)).getBuffer();
        JSArray<JSObject> buffers = new JSArray<>();
        buffers.push(pixels);
        return PlainObject.create().with("pixels", pixels).with("width", width).with("buffers", buffers);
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

package dev.anxstudio.client.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSObject;

/** A decoded picture of WebCodecs. It must be closed: a decoder has only a few. */
@JSClass(transparent = true)
public abstract class VideoFrame implements JSObject {
    private VideoFrame() {}

    /** A copy of the visible part of a Theora picture. */
    @JSBody(
            params = {"frame", "seconds"},
            script = """
            var format = frame.format;
            var bytes = new Uint8Array(frame.y.bytes.length + frame.u.bytes.length + frame.v.bytes.length);
            var end = 0;
            var layout = [frame.y, frame.u, frame.v].map(function (plane) {
              bytes.set(plane.bytes, end);
              end += plane.bytes.length;
              return {offset: end - plane.bytes.length, stride: plane.stride};
            });
            return new VideoFrame(bytes, {
              format: format.chromaHeight < format.height ? 'I420' : format.chromaWidth < format.width ? 'I422' : 'I444',
              codedWidth: format.width, codedHeight: format.height, layout: layout, timestamp: Math.round(seconds * 1e6),
              visibleRect: {x: format.cropLeft & ~1, y: format.cropTop & ~1, width: format.cropWidth, height: format.cropHeight},
              colorSpace: {matrix: 'smpte170m', primaries: 'bt709', transfer: 'bt709', fullRange: false}
            });""")
    public static native VideoFrame of(TheoraDecoder.Frame frame, double seconds);

    @JSBody(script = "var seconds = this.timestamp / 1e6; return seconds;")
    public native double seconds();

    public abstract void close();
}

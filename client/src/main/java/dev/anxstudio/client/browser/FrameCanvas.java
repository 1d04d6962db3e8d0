package dev.anxstudio.client.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Int8Array;

/** The context of an {@code OffscreenCanvas}, on which a worker scales frames. */
@JSClass(transparent = true)
public abstract class FrameCanvas implements JSObject {
    private FrameCanvas() {}

    /** A {@code smooth} one takes every pixel of a frame into account, which is slower. */
    @JSBody(
            params = {"width", "height", "smooth"},
            script = """
            var context = new OffscreenCanvas(width, height).getContext('2d', {alpha: false, willReadFrequently: true});
            context.imageSmoothingQuality = smooth ? 'high' : 'low';
            return context;""")
    public static native FrameCanvas create(int width, int height, boolean smooth);

    /** Fills the canvas with a frame less a share of it at each edge, turned clockwise by a multiple of 90 degrees. */
    @JSBody(
            params = {"frame", "degrees", "left", "top", "right", "bottom"},
            script = """
            this.setTransform(this.canvas.width / 2, 0, 0, this.canvas.height / 2, this.canvas.width / 2, this.canvas.height / 2);
            this.rotate(degrees * Math.PI / 180);
            var width = 2 / (1 - left - right);
            var height = 2 / (1 - top - bottom);
            this.drawImage(frame, -1 - left * width, -1 - top * height, width, height);""")
    public native void draw(VideoFrame frame, int degrees, double left, double top, double right, double bottom);

    /** Red, green, blue and alpha, row by row. */
    @JSBody(
            script =
                    "return new Int8Array(this.getImageData(0, 0, this.canvas.width, this.canvas.height).data.buffer);")
    public native Int8Array pixels();

    @JSBody(script = "return this.canvas.transferToImageBitmap();")
    public native ImageBitmap toBitmap();
}

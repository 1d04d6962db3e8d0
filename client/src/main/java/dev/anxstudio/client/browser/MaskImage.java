package dev.anxstudio.client.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSObject;
import org.teavm.jso.canvas.CanvasRenderingContext2D;
import org.teavm.jso.typedarrays.Int8Array;

/** A picture of one colour and many opacities, on a canvas that is not in the page. */
@JSClass(transparent = true)
public abstract class MaskImage implements JSObject {
    private MaskImage() {}

    /** Takes an unsigned byte for each pixel, row by row. */
    @JSBody(
            params = {"opacities", "width"},
            script = """
            var canvas = document.createElement('canvas');
            canvas.width = width;
            canvas.height = opacities.length / width;
            var image = new ImageData(width, canvas.height);
            for (var i = 0; i < opacities.length; i++) image.data[4 * i + 3] = opacities[i] & 255;
            canvas.getContext('2d').putImageData(image, 0, 0);
            return canvas;""")
    public static native MaskImage of(Int8Array opacities, int width);

    @JSBody(params = "colour", script = """
            var context = this.getContext('2d');
            context.globalCompositeOperation = 'source-in';
            context.fillStyle = colour;
            context.fillRect(0, 0, this.width, this.height);""")
    public native void tint(String colour);

    @JSBody(
            params = {"target", "left", "top", "width", "height"},
            script = "target.drawImage(this, left, top, width, height);")
    public native void drawOn(CanvasRenderingContext2D target, double left, double top, double width, double height);
}

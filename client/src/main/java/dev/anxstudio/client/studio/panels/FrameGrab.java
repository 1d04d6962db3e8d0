package dev.anxstudio.client.studio.panels;

import dev.anxstudio.client.browser.Device;
import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.studio.session.ProjectMedium;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.io.InputException;
import org.teavm.jso.JSObject;
import org.teavm.jso.canvas.CanvasImageSource;
import org.teavm.jso.canvas.CanvasRenderingContext2D;
import org.teavm.jso.dom.html.HTMLCanvasElement;

/** Makes a clip's image from the frame on show. As a {@code data:} URI it travels inside the .anx. */
final class FrameGrab {
    private static final double LONGEST_SIDE = 320;
    private static final double QUALITY = 0.8;

    private FrameGrab() {}

    /**
     * A small JPEG.
     *
     * @throws InputException if there is no picture at the playhead
     */
    static String dataUri(Workspace workspace) {
        ProjectMedium source = workspace.media().videoAt(workspace.transport().position());
        Html picture = source == null ? null : source.picture();
        if (picture == null) {
            throw InputException.notFound("there is no picture at the playhead");
        }
        PlainObject size = Device.sizeOf(picture);
        double scale = Math.min(1, LONGEST_SIDE / Math.max(size.number("width"), size.number("height")));
        HTMLCanvasElement canvas = (HTMLCanvasElement) (JSObject) Html.create("canvas");
        canvas.setWidth((int) Math.ceil(size.number("width") * scale));
        canvas.setHeight((int) Math.ceil(size.number("height") * scale));
        CanvasRenderingContext2D context = (CanvasRenderingContext2D) canvas.getContext("2d");
        context.drawImage((CanvasImageSource) picture, 0, 0, canvas.getWidth(), canvas.getHeight());
        return canvas.toDataURL("image/jpeg", QUALITY);
    }
}

package dev.anxstudio.client.studio.panels;

import dev.anxstudio.client.browser.Device;
import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.studio.session.ProjectMedium;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.io.InputException;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.canvas.CanvasImageSource;
import org.teavm.jso.canvas.CanvasRenderingContext2D;
import org.teavm.jso.dom.html.HTMLCanvasElement;

/** Makes a clip's image or a poster from the frame on show. As a {@code data:} URI it travels inside the .anx. */
public final class FrameGrab {
    private static final double LONGEST_SIDE = 320;
    private static final double QUALITY = 0.8;

    private FrameGrab() {}

    /**
     * A small JPEG.
     *
     * @throws InputException if there is no picture at the playhead
     */
    static String dataUri(Workspace workspace) {
        String uri = dataUriOrNull(workspace, LONGEST_SIDE);
        if (uri == null) {
            throw InputException.notFound("there is no picture at the playhead");
        }
        return uri;
    }

    /** A JPEG of at most this many pixels a side; null if there is no picture at the playhead. */
    public static @Nullable String dataUriOrNull(Workspace workspace, double longestSide) {
        ProjectMedium source = workspace.media().videoAt(workspace.transport().position());
        Html picture = source == null ? null : source.picture();
        if (picture == null) {
            return null;
        }
        PlainObject size = Device.sizeOf(picture);
        double scale = Math.min(1, longestSide / Math.max(size.number("width"), size.number("height")));
        HTMLCanvasElement canvas = (HTMLCanvasElement) (JSObject) Html.create("canvas");
        canvas.setWidth((int) Math.ceil(size.number("width") * scale));
        canvas.setHeight((int) Math.ceil(size.number("height") * scale));
        CanvasRenderingContext2D context = (CanvasRenderingContext2D) canvas.getContext("2d");
        context.drawImage((CanvasImageSource) picture, 0, 0, canvas.getWidth(), canvas.getHeight());
        return canvas.toDataURL("image/jpeg", QUALITY);
    }
}

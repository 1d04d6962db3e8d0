package dev.anxstudio.client.studio.files;

import dev.anxstudio.annotations.AnnotationFormat;
import dev.anxstudio.annotations.WriteOptions;
import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.studio.model.FileNames;
import dev.anxstudio.client.studio.model.Seconds;
import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Problems;
import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.browser.Window;
import org.teavm.jso.typedarrays.Int8Array;

/** Saves the annotations alone. That needs neither the media nor any room in the browser's storage. */
public final class ExportActions {
    /** The browser has opened a download's file long before this. */
    private static final int LINK_LIFE_MS = 60_000;

    private ExportActions() {}

    public static void save(Workspace workspace, AnnotationFormat format) {
        TimeRange media = workspace.media().span();
        WriteOptions options = WriteOptions.DEFAULT.withMediaEnd(media == null ? null : Seconds.exact(media.end()));
        String name = FileNames.stem(workspace.document()) + "." + format.extension();
        Problems problems = new Problems();
        try {
            byte[] bytes = format.write(workspace.document(), options, problems);
            download(LocalFile.holding(Int8Array.fromJavaArray(bytes), name, format.contentType()), name);
        } catch (InputException e) {
            Toasts.failed("Could not export " + name, e);
            return;
        }
        List<String> warnings = new ArrayList<>();
        problems.list().forEach(problem -> warnings.add(problem.message()));
        Toasts.tell("Exported " + name + ".", warnings);
    }

    /** Hands a file to the browser's downloads. */
    public static void download(LocalFile file, String name) {
        // With a generic media type, the browser adds no extension of its own.
        String url = LocalFile.holding(file, name, "application/octet-stream").createUrl();
        Html link = Html.create("a");
        link.setAttribute("href", url);
        link.setAttribute("download", name);
        link.click();
        Window.setTimeout(() -> LocalFile.revokeUrl(url), LINK_LIFE_MS);
    }
}

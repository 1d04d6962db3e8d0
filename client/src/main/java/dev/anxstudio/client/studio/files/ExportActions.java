package dev.anxstudio.client.studio.files;

import dev.anxstudio.annotations.AnnotationFormat;
import dev.anxstudio.annotations.WriteOptions;
import dev.anxstudio.annotations.csv.ExcelCsv;
import dev.anxstudio.client.browser.BrowserText;
import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.studio.model.Seconds;
import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.client.studio.session.MediaEdits;
import dev.anxstudio.client.studio.session.ProjectMedium;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Problems;
import dev.anxstudio.merging.FileNames;
import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.browser.Window;
import org.teavm.jso.typedarrays.Int8Array;

/** Saves the annotations alone. That needs neither the media nor any room in the browser's storage. */
public final class ExportActions {
    /** The browser has opened a download's file long before this. */
    private static final int LINK_LIFE_MS = 60_000;

    /** The formats that say where each medium lies. */
    private static final List<String> KEEPING_OFFSETS = List.of("cmml", "eaf", "smil");

    private ExportActions() {}

    /** Asks which tracks, if there are several. */
    public static void choose(Workspace workspace, AnnotationFormat format) {
        Document document = workspace.document();
        if (TrackChoiceDialog.isNeededFor(document)) {
            TrackChoiceDialog.show(
                    "Export as " + format.label(),
                    "Export",
                    document,
                    format.defaultTracks(document),
                    new AnnotationOutput(workspace, format));
        } else {
            save(workspace, format);
        }
    }

    /** Saves all tracks. */
    public static void save(Workspace workspace, AnnotationFormat format) {
        new AnnotationOutput(workspace, format).save(List.of());
    }

    private record AnnotationOutput(Workspace workspace, AnnotationFormat format) implements TrackChoiceDialog.Output {
        @Override
        public String fileName(List<String> tracks) {
            return FileNames.stem(workspace.document(), tracks) + "." + format.extension();
        }

        @Override
        public List<String> losses(List<String> tracks) {
            List<String> losses = new ArrayList<>();
            write(tracks, losses);
            return losses;
        }

        @Override
        public void save(List<String> tracks) {
            String name = fileName(tracks);
            List<String> losses = new ArrayList<>();
            try {
                download(
                        LocalFile.holding(Int8Array.fromJavaArray(write(tracks, losses)), name, format.contentType()),
                        name);
                Toasts.tell("Exported " + name + ".", losses);
            } catch (InputException e) {
                Toasts.failed("Could not export " + name, e);
            }
        }

        private byte[] write(List<String> tracks, List<String> losses) {
            TimeRange media = workspace.media().span();
            WriteOptions options = WriteOptions.DEFAULT
                    .withMediaEnd(media == null ? null : Seconds.exact(media.end()))
                    .withTracks(tracks);
            Problems problems = new Problems();
            byte[] bytes = format.write(workspace.document(), options, problems);
            problems.list().forEach(problem -> losses.add(problem.message()));
            ProjectMedium picture = workspace.media().mainPicture();
            double late = picture == null ? 0 : new MediaEdits(workspace).offset(picture);
            if (picture != null && late != 0 && picture.playsWithOthers() && !KEEPING_OFFSETS.contains(format.name())) {
                losses.add("against " + picture.name() + " alone, these times are "
                        + Seconds.exact(Math.abs(late)).toDecimal(3) + (late > 0 ? " s late" : " s early")
                        + "; under Cameras, choose \"Count time from this file\" to fit it");
            }
            return format.name().equals("csv") ? ExcelCsv.of(bytes, BrowserText.usesDecimalComma()) : bytes;
        }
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

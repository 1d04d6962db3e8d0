package dev.anxstudio.client.studio.files;

import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.studio.model.ProjectArchive;
import dev.anxstudio.client.studio.session.ProjectMedium;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.client.worker.studio.MediaInfo;
import dev.anxstudio.io.zip.ZipWriter;
import dev.anxstudio.merging.FileNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.typedarrays.Int8Array;

/**
 * Saves the project as one file. The media is read once, a step at a time, for its checksums; the browser then copies
 * it from where it lies into the download.
 */
public final class ProjectFileDialog {
    private static final int STEP_BYTES = 4 << 20;

    private final Workspace workspace;
    private final TemplateView view = new TemplateView("project-file");
    private final Map<String, MediaInfo> infos = new LinkedHashMap<>();
    private final Map<String, Recording> recordings = new LinkedHashMap<>();
    private boolean closed;

    private record Recording(String name, LocalFile file, CRC32 checksum) {}

    private ProjectFileDialog(Workspace workspace) {
        this.workspace = workspace;
    }

    /** With {@code atRisk}, it also says that the browser may clear its storage. */
    public static void show(Workspace workspace, boolean atRisk) {
        new ProjectFileDialog(workspace).open(atRisk);
    }

    private void open(boolean atRisk) {
        workspace.untypedClip().drop();
        List<String> absent = new ArrayList<>();
        for (ProjectMedium medium : workspace.media().all()) {
            MediaInfo info = medium.info();
            LocalFile file = medium.file();
            if (info != null) {
                infos.put(medium.item().src(), info);
            }
            if (info != null && file != null) {
                recordings.put(info.fingerprint(), new Recording(medium.name(), file, new CRC32()));
            } else {
                absent.add(medium.name());
            }
        }
        double bytes = recordings.values().stream()
                .mapToDouble(one -> one.file().getSize())
                .sum();
        view.get("risk").setHidden(!atRisk);
        view.get("media-choice").setHidden(recordings.isEmpty());
        view.get("size").setText(Wording.size(bytes));
        view.get("absent").setHidden(absent.isEmpty());
        view.get("absent-names").setText(String.join(", ", absent));
        new Dialog("Save the project as a file", view.root())
                .withRequest("Save", this::save)
                .onClose(() -> closed = true)
                .show();
    }

    private Promise<?> save() {
        List<Recording> chosen = view.get("media").isChecked() ? List.copyOf(recordings.values()) : List.of();
        chosen.forEach(recording -> recording.checksum().reset());
        return Promise.each(chosen, recording -> {
                    Promise<Boolean> measured = new Promise<>();
                    measure(recording, 0, measured);
                    return measured;
                })
                .map(all -> {
                    if (!closed) {
                        download(chosen);
                    }
                    return all;
                });
    }

    private void measure(Recording recording, double offset, Promise<Boolean> measured) {
        if (closed || offset >= recording.file().getSize()) {
            measured.complete(true);
            return;
        }
        view.get("progress").setHidden(false);
        view.get("progress")
                .setAttribute("value", Double.toString(offset / recording.file().getSize()));
        FetchedRanges.bytes(recording.file(), offset, offset + STEP_BYTES)
                .then(
                        bytes -> {
                            recording.checksum().update(bytes, 0, bytes.length);
                            measure(recording, offset + STEP_BYTES, measured);
                        },
                        measured::fail);
    }

    private void download(List<Recording> chosen) {
        JSArray<JSObject> parts = new JSArray<>();
        ZipWriter zip = new ZipWriter((bytes, offset, count) ->
                parts.push(Int8Array.fromJavaArray(Arrays.copyOfRange(bytes, offset, offset + count))));
        zip.add(ProjectArchive.NAME, new ProjectArchive(workspace.project(), infos).toBytes());
        for (Recording recording : chosen) {
            zip.add(
                    ProjectArchive.MEDIA + recording.name(),
                    (long) recording.file().getSize(),
                    (int) recording.checksum().getValue(),
                    sink -> parts.push(recording.file()));
        }
        zip.finish();
        String name = FileNames.stem(workspace.document()) + ".annodex.zip";
        ExportActions.download(LocalFile.of(parts, name, "application/zip"), name);
        Toasts.tell("Saved " + name + ". Open it on the start page to get this project back.");
    }
}

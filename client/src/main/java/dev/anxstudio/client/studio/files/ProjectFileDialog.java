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
import dev.anxstudio.merging.FileNames;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Saves the project as one file. */
public final class ProjectFileDialog {
    private final Workspace workspace;
    private final TemplateView view = new TemplateView("project-file");
    private final Map<String, MediaInfo> infos = new LinkedHashMap<>();
    private final Map<String, Recording> recordings = new LinkedHashMap<>();
    private FileArchive archive = new FileArchive();

    private record Recording(String name, LocalFile file) {}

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
                recordings.put(info.fingerprint(), new Recording(medium.name(), file));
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
                .onClose(() -> archive.cancel())
                .show();
    }

    private Promise<?> save() {
        List<Recording> chosen = view.get("media").isChecked() ? List.copyOf(recordings.values()) : List.of();
        archive = new FileArchive();
        archive.add(ProjectArchive.NAME, new ProjectArchive(workspace.project(), infos).toBytes());
        return Promise.each(
                        chosen, one -> archive.add(ProjectArchive.MEDIA + one.name(), one.file(), this::showProgress))
                .map(paths -> {
                    String name = FileNames.stem(workspace.document()) + ".annodex.zip";
                    ExportActions.download(archive.finish(name), name);
                    Toasts.tell("Saved " + name + ". Open it on the start page to get this project back.");
                    return paths;
                });
    }

    private void showProgress(double bytes, double total) {
        view.get("progress").setHidden(false);
        view.get("progress").setAttribute("value", Double.toString(bytes / total));
    }
}

package dev.anxstudio.client.studio.projects;

import dev.anxstudio.client.studio.api.Api;
import dev.anxstudio.client.studio.api.ProjectCache;
import dev.anxstudio.client.studio.ui.AsyncList;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.Labels;
import dev.anxstudio.client.studio.ui.TemplateView;
import java.util.List;

/** One's deleted projects, until the server removes them for good. */
final class TrashDialog {
    private TrashDialog() {}

    /** {@code closed} runs when the dialog closes. */
    static void show(ProjectCache projectCache, Runnable closed) {
        TemplateView view = new TemplateView("trash");
        new AsyncList(view.root(), "The trash is empty.", () -> Api.list("trash", "projects"), (project, entry) -> {
                    String id = project.get("id").asString();
                    entry.thing("trash", Labels.title(project), "Deleted " + Labels.date(project.get("trashed")))
                            .button("Bring back", () -> Api.post("trash/" + id + "/recover"))
                            .question(
                                    "Delete for good",
                                    () -> Dialog.report(
                                                    "Delete " + Labels.title(project) + " for good?",
                                                    "Its clips, comments, history and media go from the server, for everyone.",
                                                    List.of())
                                            .withRequest(
                                                    "Delete for good",
                                                    () -> Api.delete("trash/" + id)
                                                            .chain(gone -> projectCache.discard(id))));
                })
                .refresh();
        new Dialog("Trash", view.root()).onClose(closed).show();
    }
}

package dev.anxstudio.client.studio.projects;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.studio.api.Api;
import dev.anxstudio.client.studio.api.LoginSession;
import dev.anxstudio.client.studio.api.ProjectCache;
import dev.anxstudio.client.studio.start.StartScreen;
import dev.anxstudio.client.studio.store.ProjectSummary;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.Labels;
import dev.anxstudio.client.studio.ui.Menu;
import dev.anxstudio.client.studio.ui.PromptDialog;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.text.json.Json;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The server's projects on the start page. While it cannot be read, their copies show among the recent projects. */
public final class ProjectList {
    private final TemplateView view = new TemplateView("shared-projects");
    private final StartScreen screen;
    private final LoginSession session;
    private final ProjectCache projectCache;

    public ProjectList(StartScreen screen, LoginSession session, ProjectCache projectCache) {
        this.screen = screen;
        this.session = session;
        this.projectCache = projectCache;
        screen.sections().append(view.root());
        view.get("trash").onClick(() -> TrashDialog.show(projectCache, this::refresh));
    }

    public void refresh() {
        screen.setServer(session.hasServer());
        if (session.user() == null) {
            withdraw();
            return;
        }
        Promise<List<Json>> trash = session.hasAccount() ? Api.list("trash", "projects") : Promise.done(List.of());
        Promise<List<ProjectSummary>> local =
                projectCache.localProjects().list().recover(noStorage -> List.of());
        Api.list("projects", "projects")
                .chain(projects -> trash.chain(trashed -> local.map(summaries -> show(projects, trashed, summaries))))
                .then(listed -> screen.listOnly(project -> !listed.contains(project.id())), failure -> withdraw());
    }

    private void withdraw() {
        if (!view.root().isHidden()) {
            view.root().setHidden(true);
            screen.listOnly(project -> true);
        }
    }

    /** Returns the ids of the projects that this section stands for. */
    private Set<String> show(List<Json> projects, List<Json> trashed, List<ProjectSummary> summaries) {
        Map<String, ProjectSummary> local = new HashMap<>();
        summaries.forEach(summary -> local.put(summary.id(), summary));
        Set<String> ids = new HashSet<>();
        trashed.forEach(project -> ids.add(project.get("id").asString()));
        view.get("projects").replaceChildren();
        for (Json project : projects) {
            String id = project.get("id").asString();
            ids.add(id);
            view.get("projects").append(row(project, local.get(id)));
        }
        view.get("none").setHidden(!projects.isEmpty());
        view.get("trash").setHidden(trashed.isEmpty());
        view.get("trash").setText("Trash (" + trashed.size() + ")");
        view.root().setHidden(false);
        return ids;
    }

    private Html row(Json project, @Nullable ProjectSummary copy) {
        String id = project.get("id").asString();
        String name = TrashDialog.name(project);
        String facts = Labels.role(Labels.roleIn(project));
        if (ProjectCache.unsent().contains(id)) {
            facts += " · Edits waiting in this browser";
        } else if (copy != null) {
            facts += " · Also in this browser, for working offline";
        }
        TemplateView row = new TemplateView("shared-project");
        row.get("link").setText(name);
        row.get("link").setAttribute("href", "#" + ProjectSummary.FRAGMENT + id);
        row.get("facts").setText(facts);
        row.get("date").setText(Labels.date(project.get("modified")));
        row.get("menu").setAttribute("aria-label", "Actions for " + name);
        row.get("menu").onClick(() -> actions(id, name, Labels.roleIn(project)).showUnder(row.get("menu")));
        return row.root();
    }

    private Menu actions(String id, String name, Role role) {
        String path = Api.project(id);
        return new Menu()
                .item(
                        "Rename",
                        "",
                        role.includes(Role.EDITOR),
                        () -> PromptDialog.ask(
                                "Rename the project",
                                "Title",
                                name,
                                "Rename",
                                title -> refreshAfter(
                                        Api.patch(path, Json.object().put("title", title)))))
                .item(
                        "Duplicate",
                        "",
                        session.hasAccount(),
                        () -> PromptDialog.ask(
                                "Duplicate the project",
                                "Title of the copy",
                                name + " (copy)",
                                "Duplicate",
                                title -> refreshAfter(Api.post(
                                        path + "/duplicate", Json.object().put("title", title)))))
                .separator()
                .item("Leave", "", true, () -> leave(id, name))
                .item(
                        "Move to trash",
                        "",
                        role == Role.OWNER,
                        () -> refreshAfter(Api.delete(path))
                                .then(
                                        done -> Toasts.tell(
                                                "“" + name + "” is in the trash, from where you can bring it back."),
                                        failure -> Toasts.failed("Could not move it to the trash", failure)));
    }

    private void leave(String id, String name) {
        String text =
                "You lose your access, and this browser's copy goes with any edits that have not reached the server.";
        Dialog.report("Leave " + name + "?", text, List.of())
                .withRequest(
                        "Leave",
                        () -> refreshAfter(
                                Api.post(Api.project(id) + "/leave").chain(left -> projectCache.discard(id))))
                .show();
    }

    private <T> Promise<T> refreshAfter(Promise<T> request) {
        return request.map(answer -> {
            refresh();
            return answer;
        });
    }
}

package dev.anxstudio.client.studio.share.projects;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.Later;
import dev.anxstudio.client.studio.share.api.Api;
import dev.anxstudio.client.studio.share.api.Copies;
import dev.anxstudio.client.studio.share.api.Session;
import dev.anxstudio.client.studio.share.parts.Labels;
import dev.anxstudio.client.studio.share.parts.Question;
import dev.anxstudio.client.studio.start.StartScreen;
import dev.anxstudio.client.studio.store.Summary;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.Menu;
import dev.anxstudio.client.studio.ui.Notices;
import dev.anxstudio.client.studio.ui.View;
import dev.anxstudio.edit.Role;
import dev.anxstudio.text.json.Json;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The server's projects on the start page. While it cannot be read, their copies show among the recent projects. */
public final class ProjectList {
    private final View view = new View("shared-projects");
    private final Html search = new View("search").root();
    private final StartScreen screen;
    private final Session session;
    private final Copies copies;

    public ProjectList(StartScreen screen, Session session, Copies copies) {
        this.screen = screen;
        this.session = session;
        this.copies = copies;
        screen.headerSlot().append(search);
        screen.sections().append(view.root());
        view.get("trash").onClick(() -> Trash.show(copies, this::refresh));
    }

    public void refresh() {
        search.setHidden(!session.hasServer());
        if (session.user() == null) {
            withdraw();
            return;
        }
        Later<List<Json>> trash = session.hasAccount() ? Api.list("trash", "projects") : Later.done(List.of());
        Later<List<Summary>> local = copies.library().list().recover(noStorage -> List.of());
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
    private Set<String> show(List<Json> projects, List<Json> trashed, List<Summary> summaries) {
        Map<String, Summary> local = new HashMap<>();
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

    private Html row(Json project, @Nullable Summary copy) {
        String id = project.get("id").asString();
        String name = Trash.name(project);
        String facts = Labels.role(Labels.roleIn(project));
        if (Copies.unsent().contains(id)) {
            facts += " · Edits waiting in this browser";
        } else if (copy != null) {
            facts += " · Also in this browser, for working offline";
        }
        View row = new View("shared-project");
        row.get("link").setText(name);
        row.get("link").setAttribute("href", "#" + Summary.FRAGMENT + id);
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
                        () -> Question.ask(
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
                        () -> Question.ask(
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
                                        done -> Notices.tell(
                                                "“" + name + "” is in the trash, from where you can bring it back."),
                                        failure -> Notices.failed("Could not move it to the trash", failure)));
    }

    private void leave(String id, String name) {
        String text =
                "You lose your access, and this browser's copy goes with any edits that have not reached the server.";
        Dialog.report("Leave " + name + "?", text, List.of())
                .withRequest(
                        "Leave",
                        () -> refreshAfter(Api.post(Api.project(id) + "/leave").chain(left -> copies.discard(id))))
                .show();
    }

    private <T> Later<T> refreshAfter(Later<T> request) {
        return request.map(answer -> {
            refresh();
            return answer;
        });
    }
}

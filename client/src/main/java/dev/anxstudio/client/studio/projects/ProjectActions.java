package dev.anxstudio.client.studio.projects;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.studio.api.Api;
import dev.anxstudio.client.studio.api.LoginSession;
import dev.anxstudio.client.studio.api.ProjectCache;
import dev.anxstudio.client.studio.collections.ProjectCollection;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.Labels;
import dev.anxstudio.client.studio.ui.Menu;
import dev.anxstudio.client.studio.ui.PromptDialog;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.text.json.Json;
import java.util.List;
import java.util.Map;

/** The menu of a project in the list. {@code changed} runs after each change. */
record ProjectActions(LoginSession session, ProjectCache projectCache, Runnable changed) {
    Menu menu(Json project, List<ProjectCollection> collections) {
        String id = project.get("id").asString();
        String name = Labels.title(project);
        Role role = Labels.roleIn(project);
        String path = Api.project(id);
        Menu menu = new Menu()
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
                                        path + "/duplicate", Json.object().put("title", title)))));
        if (!collections.isEmpty() || project.has("collection")) {
            menu.item("Move to a collection", "", role == Role.OWNER, () -> move(project, collections));
        }
        return menu.separator()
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

    private void move(Json project, List<ProjectCollection> collections) {
        TemplateView view = new TemplateView("collection-choice");
        Html select = view.get("collection");
        String present = project.get("collection").get("id").asString("");
        Map<String, String> names = ProjectCollection.destinations(collections);
        names.putIfAbsent(present, project.get("collection").get("name").asString(""));
        TemplateView.setOptions(select, names);
        select.setValue(present);
        String path = Api.project(project.get("id").asString()) + "/collection";
        new Dialog("Move " + Labels.title(project), view.root())
                .withRequest(
                        "Move",
                        () -> refreshAfter(
                                select.getValue().isEmpty()
                                        ? Api.delete(path)
                                        : Api.put(path, Json.object().put("collection", select.getValue()))))
                .show();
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
            changed.run();
            return answer;
        });
    }
}

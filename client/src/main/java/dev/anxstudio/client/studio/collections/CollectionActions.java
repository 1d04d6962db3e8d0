package dev.anxstudio.client.studio.collections;

import dev.anxstudio.annotations.AnnotationFormats;
import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.studio.api.Api;
import dev.anxstudio.client.studio.api.ProjectCache;
import dev.anxstudio.client.studio.store.ProjectSummary;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.Labels;
import dev.anxstudio.client.studio.ui.Menu;
import dev.anxstudio.client.studio.ui.Preferences;
import dev.anxstudio.client.studio.ui.PromptDialog;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Head;
import dev.anxstudio.edit.Project;
import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.text.json.Json;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.teavm.jso.browser.Window;

/** What can be done with one collection. {@code changed} runs after each change. */
public record CollectionActions(ProjectCollection collection, Runnable changed) {
    private static final String FORMAT = "collection format";

    public Menu menu() {
        boolean owner = collection.role() == Role.OWNER;
        return new Menu()
                .item("Publish", "", true, () -> CollectionPublishDialog.show(collection))
                .item("Download annotations", ".zip", true, this::download)
                .item("Template", "", owner, this::chooseTemplate)
                .item(
                        "Rename",
                        "",
                        owner,
                        () -> PromptDialog.ask(
                                "Rename the collection",
                                "Name",
                                collection.name(),
                                "Rename",
                                name -> after(Api.patch(
                                        collection.path(), Json.object().put("name", name)))))
                .separator()
                .item(
                        "Leave the collection",
                        "",
                        true,
                        () -> confirm(
                                "Leave",
                                "You lose your access to its projects, except those that you are a member of.",
                                () -> Api.post(collection.path() + "/leave")))
                .item(
                        "Delete the collection",
                        "",
                        owner,
                        () -> confirm(
                                "Delete",
                                "Its projects stay, with their own members. Everyone else loses their access to them, its links stop working, and its page is taken down. Published recordings stay published.",
                                () -> Api.delete(collection.path())));
    }

    /** Makes a project from the template, and opens it. */
    public void newProject() {
        PromptDialog.ask(
                "New project in " + collection.name(),
                "Title",
                "",
                "Create",
                title -> ProjectCache.send(Project.of(Document.EMPTY.withHead(Head.titled(title))), collection.id())
                        .map(id -> {
                            Window.current().getLocation().setHash(ProjectSummary.FRAGMENT + id);
                            return id;
                        }));
    }

    private void download() {
        TemplateView view = new TemplateView("collection-download");
        Map<String, String> formats = new LinkedHashMap<>();
        AnnotationFormats.all().forEach(format -> formats.put(format.name(), format.label()));
        TemplateView.setOptions(view.get("format"), formats);
        view.get("format").setValue(Preferences.get(FORMAT, "cmml"));
        new Dialog("Download " + collection.name(), view.root())
                .withAction("Download", () -> {
                    String format = view.get("format").getValue();
                    Preferences.set(FORMAT, format);
                    view.get("link")
                            .setAttribute("href", Api.url(collection.path() + "/annotations.zip?format=" + format));
                    view.get("link").click();
                })
                .show();
    }

    private void chooseTemplate() {
        Api.get(collection.path())
                .chain(details -> Api.list("project-list?limit=500", "projects")
                        .map(recent -> templateDialog(details.get("template"), recent)))
                .then(Dialog::show, failure -> Toasts.failed("Could not list the projects", failure));
    }

    private Dialog templateDialog(Json current, List<Json> recent) {
        TemplateView view = new TemplateView("collection-template");
        Html select = view.get("project");
        Map<String, String> titles = new LinkedHashMap<>(Map.of("", "None"));
        if (!current.isNull()) {
            titles.put(current.get("id").asString(), Labels.title(current));
        }
        recent.stream()
                .sorted(Comparator.comparing(project -> Labels.title(project).toLowerCase(Locale.ROOT)))
                .forEach(project -> titles.put(project.get("id").asString(), Labels.title(project)));
        TemplateView.setOptions(select, titles);
        select.setValue(current.get("id").asString(""));
        return new Dialog("Template for new projects", view.root())
                .withRequest(
                        "Save",
                        () -> Api.patch(
                                collection.path(),
                                Json.object()
                                        .put(
                                                "template",
                                                select.getValue().isEmpty() ? Json.NULL : Json.of(select.getValue()))));
    }

    private void confirm(String verb, String text, Supplier<Promise<Json>> request) {
        Dialog.report(verb + " " + collection.name() + "?", text, List.of())
                .withRequest(verb, () -> after(request.get()))
                .show();
    }

    private Promise<Json> after(Promise<Json> request) {
        return request.map(answer -> {
            changed.run();
            return answer;
        });
    }
}

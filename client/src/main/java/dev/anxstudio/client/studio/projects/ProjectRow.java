package dev.anxstudio.client.studio.projects;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.model.TimeDisplay;
import dev.anxstudio.client.studio.store.ProjectSummary;
import dev.anxstudio.client.studio.ui.Labels;
import dev.anxstudio.client.studio.ui.Menu;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.text.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** One project in the server's list. */
final class ProjectRow {
    private final TemplateView view = new TemplateView("shared-project");

    /** {@code note} says what this browser has of it; it may be empty. */
    ProjectRow(Json project, boolean withCollection, String note, Supplier<Menu> menu) {
        String name = Labels.title(project);
        view.get("link").setText(name);
        view.get("link")
                .setAttribute(
                        "href",
                        "#" + ProjectSummary.FRAGMENT + project.get("id").asString());
        boolean changed = project.get("changed").asBoolean();
        view.get("news").setText(changed ? "Changed" : "New");
        view.get("news")
                .setAttribute("title", changed ? "Edited since you last had it open" : "You have not opened it yet");
        view.get("news").setHidden(!changed && project.get("opened").asBoolean());
        List<String> facts = new ArrayList<>(List.of(
                withCollection ? project.get("collection").get("name").asString("") : "",
                project.has("owner") ? "By " + project.get("owner").get("name").asString() : "",
                Labels.role(Labels.roleIn(project)),
                note));
        facts.removeIf(String::isEmpty);
        view.get("facts").setText(String.join(" · ", facts));
        showLength(project);
        view.get("date").setText(Labels.date(project.get("modified")));
        view.get("menu").setAttribute("aria-label", "Actions for " + name);
        view.get("menu").onClick(() -> menu.get().showUnder(view.get("menu")));
    }

    Html root() {
        return view.root();
    }

    void showLength(Json project) {
        view.get("length")
                .setText(
                        project.has("seconds")
                                ? TimeDisplay.length(project.get("seconds").asDouble())
                                : "");
    }
}

package dev.anxstudio.client.studio.start;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.browser.Unicode;
import dev.anxstudio.client.studio.model.TimeDisplay;
import dev.anxstudio.client.studio.session.ViewMemory;
import dev.anxstudio.client.studio.store.LocalProjects;
import dev.anxstudio.client.studio.store.ProjectSummary;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.text.TextFolding;
import dev.anxstudio.text.TextMatcher;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The start page's search field. It lists the clips of this browser's projects as you type; Enter asks the server. */
final class LocalClipSearch {
    private static final int MAX_LISTED = 50;

    private final TemplateView field = new TemplateView("search");
    private final TemplateView results = new TemplateView("found-clips");
    private final LocalProjects localProjects;
    private List<ProjectSummary> projects = List.of();
    private @Nullable Promise<List<Searched>> loaded;
    private boolean hasServer;

    /** The document is null if the project could not be read. */
    private record Searched(
            ProjectSummary project, @Nullable Document document) {}

    LocalClipSearch(LocalProjects localProjects, Html header, Html page) {
        this.localProjects = localProjects;
        header.append(field.root());
        page.append(results.root());
        field.get("query").on("input", event -> search());
        field.get("form").on("submit", event -> {
            if (!hasServer) {
                event.preventDefault();
            }
        });
    }

    void setProjects(List<ProjectSummary> searchable) {
        projects = searchable;
        loaded = null;
        showField();
        search();
    }

    void setServer(boolean present) {
        hasServer = present;
        showField();
    }

    private void showField() {
        field.root().setHidden(!hasServer && projects.isEmpty());
        field.get("public").setHidden(!hasServer);
    }

    private void search() {
        String query = field.get("query").getValue();
        results.root().setHidden(query.isBlank() || projects.isEmpty());
        if (results.root().isHidden()) {
            return;
        }
        if (loaded == null) {
            loaded = Promise.each(projects, this::load);
        }
        loaded.then(
                searched -> {
                    if (query.equals(field.get("query").getValue())) {
                        list(searched, query.trim());
                    }
                },
                failure -> results.get("summary").setText(Wording.sentence(failure)));
    }

    private Promise<Searched> load(ProjectSummary project) {
        return localProjects
                .open(project.id())
                .map(stored -> {
                    Document document = stored.replica().project().document();
                    stored.close();
                    return new Searched(project, document);
                })
                .recover(unreadable -> new Searched(project, null));
    }

    private void list(List<Searched> searched, String query) {
        TextMatcher matcher = TextMatcher.folded(query, new TextFolding(Unicode::decomposedLowerCase));
        results.get("clips").replaceChildren();
        int found = 0;
        String unread = "";
        for (Searched one : searched) {
            Document document = one.document;
            if (document == null) {
                unread += " " + one.project.name() + " could not be read.";
                continue;
            }
            for (Clip clip : document.clips()) {
                String text = found > MAX_LISTED ? null : matchingText(clip, matcher);
                if (text != null && ++found <= MAX_LISTED) {
                    add(
                            one.project,
                            clip,
                            text,
                            document.timeline().seconds(clip.start()).toDouble());
                }
            }
        }
        results.get("clips").setHidden(found == 0);
        results.get("summary")
                .setText((found > MAX_LISTED ? "The first " + MAX_LISTED + " clips" : Wording.count(found, "clip"))
                        + "." + unread + (hasServer ? " Press Enter to search the server." : ""));
    }

    private static @Nullable String matchingText(Clip clip, TextMatcher matcher) {
        String caption = clip.caption() == null ? "" : clip.caption().text();
        for (String text : List.of(clip.text(), caption, clip.attributes().title())) {
            if (!matcher.find(text).isEmpty()) {
                return text;
            }
        }
        return null;
    }

    private void add(ProjectSummary project, Clip clip, String text, double start) {
        TemplateView row = new TemplateView("found-clip");
        row.get("link").setText(text);
        row.get("link").setAttribute("href", "#" + project.fragment());
        row.get("link").onClick(() -> ViewMemory.openAt(project.id(), clip.key(), start));
        row.get("facts").setText(project.name() + " · " + TimeDisplay.length(start));
        results.get("clips").append(row.root());
    }
}

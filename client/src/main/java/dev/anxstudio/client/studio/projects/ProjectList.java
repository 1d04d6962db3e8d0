package dev.anxstudio.client.studio.projects;

import dev.anxstudio.client.browser.HostPage;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.studio.api.Api;
import dev.anxstudio.client.studio.api.LoginSession;
import dev.anxstudio.client.studio.api.ProjectCache;
import dev.anxstudio.client.studio.api.User;
import dev.anxstudio.client.studio.app.Navigation;
import dev.anxstudio.client.studio.collections.CollectionActions;
import dev.anxstudio.client.studio.collections.ProjectCollection;
import dev.anxstudio.client.studio.sharing.ShareDialog;
import dev.anxstudio.client.studio.start.StartScreen;
import dev.anxstudio.client.studio.store.ProjectSummary;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.text.json.Json;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Window;
import org.teavm.jso.core.JSDate;

/** The server's projects on the start page. While it cannot be read, their copies show among the recent projects. */
public final class ProjectList {
    private static final int LENGTH_PAUSE_MS = 1000;
    private static final int MAX_LENGTH_REQUESTS = 30;

    /** Outlasts the screen, so that one comes back from a project to the page that one left. */
    private static final Map<String, ListFilter> FILTER_BY_USER = new HashMap<>();

    private final TemplateView view = new TemplateView("shared-projects");
    private final ListControls controls = new ListControls(view, this::choose);
    private final Map<String, ProjectRow> rows = new HashMap<>();

    /** The projects that this section has stood for since it was last read anew. */
    private final Set<String> listed = new HashSet<>();

    private final Set<String> copies = new HashSet<>();
    private final StartScreen screen;
    private final LoginSession session;
    private final ProjectCache projectCache;
    private List<ProjectCollection> collections = List.of();
    private @Nullable ProjectCollection selected;

    /** Counts the requests, so that a late answer does not replace a newer one. */
    private int requests;

    public ProjectList(StartScreen screen, LoginSession session, ProjectCache projectCache) {
        this.screen = screen;
        this.session = session;
        this.projectCache = projectCache;
        screen.sections().append(view.root());
        view.get("trash").onClick(() -> TrashDialog.show(projectCache, this::refresh));
        view.get("new-collection").onClick(ProjectCollection::askToCreate);
        onCollection("new-project", collection -> new CollectionActions(collection, this::refresh).newProject());
        onCollection("share", collection -> ShareDialog.show(collection, session));
        onCollection(
                "more",
                collection ->
                        new CollectionActions(collection, this::refresh).menu().showUnder(view.get("more")));
    }

    public void refresh() {
        screen.setServer(session.hasServer());
        if (session.user() == null) {
            requests++;
            withdraw();
            return;
        }
        Promise<List<Json>> trash = session.hasAccount() ? Api.list("trash", "projects") : Promise.done(List.of());
        Promise<List<ProjectSummary>> local =
                projectCache.localProjects().list().recover(noStorage -> List.of());
        ProjectCollection.list()
                .chain(found -> trash.chain(trashed -> local.map(summaries -> {
                    collections = found;
                    showTrash(trashed);
                    copies.clear();
                    summaries.forEach(summary -> copies.add(summary.id()));
                    return filterToResume();
                })))
                .then(filter -> load(filter, failure -> withdraw()), failure -> withdraw());
    }

    private void choose(ListFilter filter) {
        load(filter, failure -> Toasts.failed("Could not list the projects", failure));
    }

    /** The last one, unless the address asks for another collection, or the user has lost that one. */
    private ListFilter filterToResume() {
        ListFilter last = FILTER_BY_USER.getOrDefault(userId(), ListFilter.ALL);
        for (ProjectCollection collection : collections) {
            if (Navigation.isAt(ProjectCollection.FRAGMENT + collection.id())
                    && !collection.id().equals(last.collection())) {
                return new ListFilter("", collection.id(), "", 0, last.order(), 0);
            }
        }
        boolean lost = collectionOf(last) == null
                && !List.of("", ListFilter.NO_COLLECTION).contains(last.collection());
        return lost ? ListFilter.ALL : last;
    }

    private void load(ListFilter filter, Consumer<RuntimeException> failed) {
        int request = ++requests;
        String path = filter.path(JSDate.now());
        Api.get(path)
                .then(
                        page -> {
                            if (!isLatest(request)) {
                                return;
                            }
                            int total = page.get("total").asInt();
                            if (filter.offset() > 0 && filter.offset() >= total) {
                                load(
                                        filter.at(Math.max(0, total - 1) / ListFilter.PAGE_SIZE * ListFilter.PAGE_SIZE),
                                        failed);
                            } else {
                                show(filter, page);
                                followLengths(request, path, page, MAX_LENGTH_REQUESTS);
                            }
                        },
                        failed);
    }

    /** Only the lengths are put in, so that the focus stays where it is. */
    private void followLengths(int request, String path, Json page, int attempts) {
        if (!isLatest(request)) {
            return;
        }
        for (Json project : page.get("projects").items()) {
            ProjectRow row = rows.get(project.get("id").asString());
            if (row != null) {
                row.showLength(project);
            }
        }
        if (page.get("measuring").asBoolean() && attempts > 0) {
            Window.setTimeout(
                    () -> Api.get(path).then(later -> followLengths(request, path, later, attempts - 1), failure -> {}),
                    LENGTH_PAUSE_MS);
        }
    }

    private void show(ListFilter filter, Json page) {
        FILTER_BY_USER.put(userId(), filter);
        showHead(collectionOf(filter), page.get("total").asInt() > 0 || filter.narrows());
        controls.show(filter, page, collections);
        rows.clear();
        view.get("projects").replaceChildren();
        ProjectActions actions = new ProjectActions(session, projectCache, this::refresh);
        for (Json project : page.get("projects").items()) {
            String id = project.get("id").asString();
            ProjectRow row =
                    new ProjectRow(project, selected == null, noteOn(id), () -> actions.menu(project, collections));
            rows.put(id, row);
            view.get("projects").append(row.root());
        }
        view.get("none").setHidden(!rows.isEmpty() || filter.narrows());
        view.get("no-match").setHidden(!rows.isEmpty() || !filter.narrows());
        boolean arriving = view.root().isHidden() && selected != null;
        view.root().setHidden(false);
        if (arriving
                && view.root().getBoundingClientRect().getTop()
                        > Window.current().getInnerHeight() * 0.75) {
            // On a phone, the collection that a link leads to is below the welcome.
            view.root().scrollIntoView();
        }
        listed.addAll(rows.keySet());
        screen.listOnly(project -> !listed.contains(project.id()));
    }

    private void showHead(@Nullable ProjectCollection collection, boolean anyProjects) {
        if (collection != null || selected != null) {
            Navigation.replaceAddress(collection == null ? "" : ProjectCollection.FRAGMENT + collection.id());
        }
        selected = collection;
        view.get("heading").setText(collection == null ? "Shared projects" : collection.name());
        view.get("new-collection").setHidden(collection != null || !session.hasAccount() || !anyProjects);
        view.get("new-project")
                .setHidden(collection == null
                        || !session.hasAccount()
                        || !collection.role().includes(Role.EDITOR));
        view.get("share").setHidden(collection == null);
        view.get("more").setHidden(collection == null);
    }

    private void showTrash(List<Json> trashed) {
        listed.clear();
        trashed.forEach(project -> listed.add(project.get("id").asString()));
        view.get("trash").setHidden(trashed.isEmpty());
        view.get("trash").setText("Trash (" + trashed.size() + ")");
    }

    private String noteOn(String id) {
        if (ProjectCache.unsent().contains(id)) {
            return "Edits waiting in this browser";
        }
        return copies.contains(id) ? "Also in this browser, for working offline" : "";
    }

    private void withdraw() {
        if (!view.root().isHidden()) {
            view.root().setHidden(true);
            screen.listOnly(project -> true);
        }
    }

    private void onCollection(String button, Consumer<ProjectCollection> action) {
        view.get(button).onClick(() -> action.accept(Objects.requireNonNull(selected)));
    }

    private @Nullable ProjectCollection collectionOf(ListFilter filter) {
        return collections.stream()
                .filter(one -> one.id().equals(filter.collection()))
                .findFirst()
                .orElse(null);
    }

    private boolean isLatest(int request) {
        return request == requests && HostPage.holds(screen.root());
    }

    private String userId() {
        User user = session.user();
        return user == null ? "" : user.id();
    }
}

package dev.anxstudio.client.studio.history;

import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.studio.api.Api;
import dev.anxstudio.client.studio.changes.CommitGroup;
import dev.anxstudio.client.studio.editor.EditorScreen;
import dev.anxstudio.client.studio.live.ProjectSocket;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.KeyedRows;
import dev.anxstudio.client.studio.ui.Tabs;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.edit.FormatVersion;
import dev.anxstudio.edit.item.Author;
import dev.anxstudio.edit.sync.Commit;
import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.text.json.Json;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Window;

/** The History tab: who changed what and when, the latest first, with the named versions among the edits. */
public final class HistoryPanel {
    private static final String TAB = "History";
    private static final int PAGE = 200;

    /** While others type, the server is asked no more often than this. */
    private static final int PAUSE_MS = 700;

    private final TemplateView view = new TemplateView("history-panel");
    private final Workspace workspace;
    private final ProjectSocket connection;
    private final Tabs tabs;
    private final VersionActions versions;
    private final KeyedRows<HistoryRow.Item> rows;
    private final TreeMap<Integer, CommitGroup> commits = new TreeMap<>();
    private List<Json> names = List.of();
    private double created;

    /** The commits after {@code oldest} up to {@code newest} are loaded. */
    private int oldest;

    private int newest = -1;
    private boolean loading;

    /** Where the history begins: at the last erasure, or at 0. */
    private int first;

    private @Nullable CommitGroup erasure;

    public static void attach(EditorScreen screen, ProjectSocket connection) {
        HistoryPanel panel = new HistoryPanel(screen, connection);
        screen.tabs().add(TAB, panel.view.root(), panel::load);
    }

    private HistoryPanel(EditorScreen screen, ProjectSocket connection) {
        this.workspace = screen.workspace();
        this.connection = connection;
        tabs = screen.tabs();
        versions = new VersionActions(workspace, this::reload);
        rows = new KeyedRows<>(view.get("rows"), HistoryRow.Item::key, () -> new HistoryRow(versions));
        view.get("filter").on("change", event -> show());
        view.get("name").onClick(() -> versions.name(confirmed()));
        view.get("older").onClick(() -> page(oldest, PAGE).then(loaded -> show(), this::showFailure));
        view.get("erase").onClick(() -> EraseDialog.show(workspace, connection));
        connection.changed().listen(this::loadNewCommits);
    }

    private int confirmed() {
        return workspace.stored().replica().confirmed().sequence();
    }

    private void loadNewCommits() {
        int erased = workspace.stored().replica().confirmed().erased();
        if (erased != first) {
            first = erased;
            oldest = erased;
            newest = -1;
            erasure = null;
            names = List.of();
            commits.clear();
            rows.show(List.of());
        }
        view.get("erase").setHidden(!connection.may(Role.OWNER));
        view.get("erase").setDisabled(!connection.isLive());
        view.get("name").setDisabled(!connection.isLive() || !workspace.isEditable());
        if (tabs.isShowing(TAB) && connection.isLive() && confirmed() != newest) {
            load();
        }
    }

    private void load() {
        if (!loading) {
            loading = true;
            reload();
        }
    }

    private void reload() {
        int latest = confirmed();
        if (newest < 0 || latest < newest || latest - newest > PAGE) {
            commits.clear();
            oldest = latest;
        }
        int wanted = oldest == latest ? PAGE : Math.max(1, latest - newest);
        Promise<Json> project =
                created == 0 ? Api.get(Api.project(workspace.stored().id())) : Promise.done(Json.NULL);
        project.chain(entry -> {
                    created = entry.isNull() ? created : entry.get("created").asDouble();
                    return page(latest, wanted);
                })
                .chain(loaded -> Api.list(versions.path(), "versions"))
                .then(
                        found -> {
                            names = found;
                            newest = latest;
                            show();
                            rest();
                        },
                        failure -> {
                            showFailure(failure);
                            rest();
                        });
    }

    private void rest() {
        Window.setTimeout(
                () -> {
                    loading = false;
                    loadNewCommits();
                },
                PAUSE_MS);
    }

    /** Loads some commits, the last of which has the sequence {@code upTo}. */
    private Promise<Boolean> page(int upTo, int count) {
        String path = Api.project(workspace.stored().id()) + "/history?v=" + FormatVersion.VERSION + "&before="
                + (upTo + 1) + "&limit=" + count;
        return Api.get(path).map(page -> {
            if (page.has("erasure")) {
                Commit start = Commit.fromTree(page.get("erasure"));
                commits.headMap(start.sequence()).clear();
                erasure = new CommitGroup(
                        start.sequence(),
                        start.sequence(),
                        start.author(),
                        (double) start.time(),
                        "Erased the history",
                        List.of(),
                        0);
            }
            for (Json json : page.get("commits").items()) {
                Commit commit = Commit.fromTree(json);
                commits.put(
                        commit.sequence(),
                        CommitGroup.of(commit, json.get("changeCount").asInt()));
            }
            oldest = Math.min(oldest, Math.max(first, upTo - count));
            return true;
        });
    }

    private void show() {
        boolean onlyNamed = view.get("filter").getValue().equals("named");
        List<HistoryRow.Item> items = new ArrayList<>();
        Set<Integer> named = new HashSet<>();
        for (Json name : names) {
            int sequence = name.get("sequence").asInt();
            named.add(sequence);
            if (onlyNamed || sequence >= oldest) {
                CommitGroup naming = milestone(
                        sequence,
                        name.get("author").asString(""),
                        name.get("created").asDouble(),
                        name.get("name").asString());
                items.add(new HistoryRow.Item(naming, name.get("id").asString()));
            }
        }
        if (!onlyNamed) {
            CommitGroup.joined(commits.values(), named).forEach(group -> items.add(new HistoryRow.Item(group, "")));
            if (oldest <= first) {
                items.add(new HistoryRow.Item(
                        erasure != null ? erasure : milestone(0, "", created, "Shared on the server"), ""));
            }
        }
        items.sort(Comparator.comparingInt(item -> -item.group().last()));
        rows.show(items);
        view.get("older").setHidden(onlyNamed || oldest <= first);
        view.get("none").setHidden(!items.isEmpty());
        view.get("problem").setText("");
    }

    private void showFailure(RuntimeException failure) {
        view.get("problem").setText("The history cannot be read now: " + Wording.cause(failure) + ".");
    }

    private static CommitGroup milestone(int sequence, String author, double time, String label) {
        return new CommitGroup(sequence, sequence, new Author("", author), time, label, List.of(), 0);
    }
}

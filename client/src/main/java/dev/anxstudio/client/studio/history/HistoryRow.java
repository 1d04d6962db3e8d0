package dev.anxstudio.client.studio.history;

import dev.anxstudio.client.browser.Device;
import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.changes.ChangeLines;
import dev.anxstudio.client.studio.changes.CommitGroup;
import dev.anxstudio.client.studio.ui.KeyedRows;
import dev.anxstudio.client.studio.ui.Labels;
import dev.anxstudio.client.studio.ui.Menu;
import dev.anxstudio.client.studio.ui.TemplateView;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One entry of the History tab: a group of commits, or a name that someone gave to the version after one. */
final class HistoryRow implements KeyedRows.Row<HistoryRow.Item> {
    private final TemplateView view = new TemplateView("history-row");
    private final VersionActions versions;
    private @Nullable Item item;

    /**
     * What a row shows.
     *
     * @param version the id of the version's name; empty for a group of commits
     */
    record Item(CommitGroup group, String version) {
        String key() {
            return version.isEmpty() ? Integer.toString(group.first()) : "version " + version;
        }
    }

    HistoryRow(VersionActions versions) {
        this.versions = versions;
        view.get("menu").onClick(this::offer);
    }

    @Override
    public Html root() {
        return view.root();
    }

    @Override
    public void show(Item next) {
        CommitGroup group = next.group();
        Labels.age(view.get("age"), group.time());
        if (next.equals(item)) {
            return;
        }
        item = next;
        view.root().toggleAttribute("data-named", !next.version().isEmpty());
        if (next.version().isEmpty() && group.last() > 0) {
            Labels.avatar(view.get("avatar"), group.author());
        } else {
            view.get("avatar").setAttribute("data-icon", next.version().isEmpty() ? "people" : "flag");
        }
        view.get("label").setText(group.label().isEmpty() ? "Edit" : group.label());
        view.get("author").setText(group.author().name());
        view.get("menu").setAttribute("aria-label", "Actions for this version: " + group.label());
        ChangeLines.show(view.get("changes"), group, versions.workspace(), true);
    }

    private void offer() {
        Item shown = Objects.requireNonNull(item);
        CommitGroup group = shown.group();
        boolean editable = versions.workspace().isEditable();
        boolean named = !shown.version().isEmpty();
        String title = named ? "“" + group.label() + "”" : "the version of " + Device.formatDate(group.time());
        Menu menu = new Menu().item("Restore this version", "", editable, () -> versions.restore(group.last(), title));
        if (named) {
            menu.item("Remove the name", "", editable, () -> versions.removeName(shown.version()));
        } else {
            menu.item("Name this version", "", editable, () -> versions.name(group.last()));
        }
        menu.item("Export this version", ".cmml", true, () -> versions.export(group.last()))
                .showUnder(view.get("menu"));
    }
}

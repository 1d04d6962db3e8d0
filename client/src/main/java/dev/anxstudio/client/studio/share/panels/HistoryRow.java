package dev.anxstudio.client.studio.share.panels;

import dev.anxstudio.client.browser.Device;
import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.share.model.Episode;
import dev.anxstudio.client.studio.share.parts.ChangeLines;
import dev.anxstudio.client.studio.share.parts.Labels;
import dev.anxstudio.client.studio.share.parts.LiveRows;
import dev.anxstudio.client.studio.ui.Menu;
import dev.anxstudio.client.studio.ui.View;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One entry of the History tab: an episode, or a name that someone gave to the version after one. */
final class HistoryRow implements LiveRows.Row<HistoryRow.Item> {
    private final View view = new View("history-row");
    private final Versions versions;
    private @Nullable Item item;

    /**
     * What a row shows.
     *
     * @param version the id of the version's name; empty for an episode of edits
     */
    record Item(Episode episode, String version) {
        String key() {
            return version.isEmpty() ? Integer.toString(episode.first()) : "version " + version;
        }
    }

    HistoryRow(Versions versions) {
        this.versions = versions;
        view.get("menu").onClick(this::offer);
    }

    @Override
    public Html root() {
        return view.root();
    }

    @Override
    public void show(Item next) {
        Episode episode = next.episode();
        Labels.age(view.get("age"), episode.time());
        if (next.equals(item)) {
            return;
        }
        item = next;
        view.root().toggleAttribute("data-named", !next.version().isEmpty());
        if (next.version().isEmpty() && episode.last() > 0) {
            Labels.avatar(view.get("avatar"), episode.author());
        } else {
            view.get("avatar").setAttribute("data-icon", next.version().isEmpty() ? "people" : "flag");
        }
        view.get("label").setText(episode.label().isEmpty() ? "Edit" : episode.label());
        view.get("author").setText(episode.author().name());
        view.get("menu").setAttribute("aria-label", "Actions for this version: " + episode.label());
        ChangeLines.show(view.get("changes"), episode, versions.workspace(), true);
    }

    private void offer() {
        Item shown = Objects.requireNonNull(item);
        Episode episode = shown.episode();
        boolean editable = versions.workspace().isEditable();
        boolean named = !shown.version().isEmpty();
        String title = named ? "“" + episode.label() + "”" : "the version of " + Device.formatDate(episode.time());
        Menu menu =
                new Menu().item("Restore this version", "", editable, () -> versions.restore(episode.last(), title));
        if (named) {
            menu.item("Remove the name", "", editable, () -> versions.unname(shown.version()));
        } else {
            menu.item("Name this version", "", editable, () -> versions.name(episode.last()));
        }
        menu.item("Export this version", ".cmml", true, () -> versions.export(episode.last()))
                .showUnder(view.get("menu"));
    }
}

package dev.anxstudio.client.studio.vocabulary;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.model.VocabularyEdits;
import dev.anxstudio.client.studio.model.VocabularyEdits.EntryId;
import dev.anxstudio.client.studio.ui.KeyedRows;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.TextFields;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.document.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.teavm.jso.dom.events.KeyboardEvent;

/** A vocabulary's entries as rows of fields. */
final class EntryTable {
    private static final int MAX_SHOWN = 200;
    private static final int FIND_FROM = 15;

    /** A colour field cannot be empty. */
    private static final String NO_COLOUR = "#808080";

    private final TemplateView view;
    private final VocabularyDialog dialog;
    private final KeyedRows<Item> rows;

    /** A renamed entry hands on its row's key, so that the row keeps the focus. */
    private final Map<EntryId, String> rowKeys = new HashMap<>();

    private int rowsMade;
    private Runnable offered = () -> {};

    private record Item(EntryId id, Vocabulary.Entry entry, boolean sharesKey) {}

    EntryTable(TemplateView view, VocabularyDialog dialog) {
        this.view = view;
        this.dialog = dialog;
        rows = new KeyedRows<>(view.get("entries"), item -> rowKey(item.id()), EntryRow::new);
        view.get("find").on("input", event -> refresh());
        view.get("add").onClick(this::add);
        view.get("value").<KeyboardEvent>on("keydown", event -> {
            if (event.getKey().equals("Enter")) {
                event.preventDefault();
                add();
            }
        });
        view.get("accept").onClick(() -> offered.run());
    }

    /** Forgets all about the vocabulary that was on show. */
    void clear() {
        rowKeys.clear();
        view.get("find").setValue("");
        view.get("offer").setHidden(true);
    }

    void refresh() {
        VocabularyEdits current = dialog.current();
        Map<String, List<String>> shared = current.sharedKeys();
        String wanted = view.get("find").getValue().toLowerCase(Locale.ROOT);
        List<EntryId> ids = current.ids();
        List<Item> items = new ArrayList<>();
        for (int i = 0; i < ids.size() && items.size() < MAX_SHOWN; i++) {
            Vocabulary.Entry entry = current.vocabulary().entries().get(i);
            if ((entry.value() + "\n" + entry.description())
                    .toLowerCase(Locale.ROOT)
                    .contains(wanted)) {
                items.add(new Item(ids.get(i), entry, shared.containsKey(entry.key())));
            }
        }
        rows.show(items);
        view.get("headings").setHidden(items.isEmpty());
        view.get("find").setHidden(ids.size() < FIND_FROM && wanted.isEmpty());
        view.get("count")
                .setText(
                        items.size() == ids.size()
                                ? ""
                                : items.size() + " of " + Wording.count(ids.size(), "value")
                                        + " are shown. Find shows the others.");
        List<String> clashes = new ArrayList<>();
        shared.forEach(
                (key, values) -> clashes.add("The key " + key + " is given to " + String.join(" and ", values) + "."));
        view.get("clashes").setText(String.join(" ", clashes));
    }

    private String rowKey(EntryId id) {
        return rowKeys.computeIfAbsent(id, unseen -> Integer.toString(rowsMade++));
    }

    private void add() {
        Html field = view.get("value");
        if (dialog.edit(
                "Add a value",
                edit -> dialog.current().add(edit, field.getValue().trim()))) {
            field.setValue("");
            view.get("entries").setScrollTop(view.get("entries").getScrollHeight());
        }
        field.focus();
    }

    private void offerToChangeClips(String from, String to) {
        int count = dialog.current().clipsWith(from).size();
        view.get("offer").setHidden(count == 0);
        view.get("offer-text").setText("“" + from + "” is still the text of " + Wording.count(count, "clip") + ".");
        view.get("accept").setText("Change to “" + to + "”");
        offered = () -> {
            dialog.edit(
                    "Change clips to a renamed value", edit -> dialog.current().changeClips(edit, from, to));
            view.get("offer").setHidden(true);
            view.get("value").focus();
        };
    }

    private final class EntryRow implements KeyedRows.Row<Item> {
        private final TemplateView row = new TemplateView("vocabulary-entry");
        private EntryId id = new EntryId("", -1);

        EntryRow() {
            row.get("value").on("change", event -> rename(text("value").trim()));
            row.get("description").on("input", event -> type(entry -> entry.withDescription(text("description"))));
            row.get("key")
                    .on(
                            "input",
                            event -> type(entry -> entry.withKey(text("key").trim())));
            row.get("colour").on("change", event -> change(entry -> entry.withColour(text("colour"))));
            row.get("no-colour").onClick(() -> change(entry -> entry.withColour("")));
            row.get("point")
                    .on(
                            "change",
                            event -> change(
                                    entry -> entry.withPoint(row.get("point").isChecked())));
            row.get("up")
                    .onClick(() ->
                            dialog.edit("Move a value", edit -> dialog.current().move(edit, id, -1)));
            row.get("down")
                    .onClick(() ->
                            dialog.edit("Move a value", edit -> dialog.current().move(edit, id, 1)));
            row.get("delete").onClick(() -> {
                dialog.edit("Delete a value", edit -> dialog.current().remove(edit, id));
                view.get("value").focus();
            });
        }

        @Override
        public Html root() {
            return row.root();
        }

        @Override
        public void show(Item item) {
            Vocabulary.Entry entry = item.entry();
            // A value is stored when its field is left, so until then the field may hold a draft.
            if (!item.id().equals(id)) {
                id = item.id();
                row.get("value").setValue(entry.value());
                row.root().setAttribute("aria-label", entry.value());
            }
            TextFields.show(row.get("description"), entry.description());
            TextFields.show(row.get("key"), entry.key());
            row.get("key").setState("aria-invalid", item.sharesKey());
            row.get("colour").setValue(entry.colour().isEmpty() ? NO_COLOUR : entry.colour());
            row.root().toggleAttribute("data-coloured", !entry.colour().isEmpty());
            row.get("point").setChecked(entry.point());
        }

        private String text(String field) {
            return row.get(field).getValue();
        }

        private void type(UnaryOperator<Vocabulary.Entry> change) {
            dialog.type(edit -> dialog.current().change(edit, id, change));
        }

        private void change(UnaryOperator<Vocabulary.Entry> change) {
            dialog.edit("Edit a vocabulary", edit -> dialog.current().change(edit, id, change));
        }

        private void rename(String value) {
            EntryId old = id;
            boolean renamed = !value.equals(old.value())
                    && dialog.edit("Rename a value", edit -> {
                        dialog.current().rename(edit, old, value);
                        rowKeys.put(new EntryId(value, 0), rowKey(old));
                        rowKeys.remove(old);
                    });
            row.get("value").setValue(id.value());
            if (renamed) {
                offerToChangeClips(old.value(), value);
            }
        }
    }
}

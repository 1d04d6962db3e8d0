package dev.anxstudio.client.studio.ui;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.edit.item.Author;
import dev.anxstudio.text.json.Json;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** A list in a dialog that the server fills. It is read again after each action on it. */
public final class AsyncList {
    private final TemplateView view = new TemplateView("async-list");
    private final Supplier<Promise<List<Json>>> source;
    private final BiConsumer<Json, Entry> filler;

    /** Adds it to the end of {@code parent}. It is empty until {@link #refresh}. */
    public AsyncList(
            Html parent, String whenEmpty, Supplier<Promise<List<Json>>> source, BiConsumer<Json, Entry> filler) {
        this.source = source;
        this.filler = filler;
        view.get("none").setText(whenEmpty);
        parent.append(view.root());
    }

    public void refresh() {
        source.get().then(this::show, this::showFailure);
    }

    /** Makes a form add to the list. */
    public void addWith(Html form, Supplier<Promise<?>> request) {
        Submission.attach(
                form,
                view.get("error"),
                () -> request.get().map(done -> {
                    refresh();
                    return done;
                }));
    }

    private void act(Promise<?> request) {
        view.get("error").setText("");
        request.then(done -> refresh(), failure -> {
            showFailure(failure);
            refresh();
        });
    }

    private void showFailure(RuntimeException failure) {
        view.get("error").setText(Wording.sentence(failure));
    }

    /** The focus stays at its place among the controls, which are all made anew. */
    private void show(List<Json> items) {
        Html list = view.get("entries");
        int focused = list.all("button, select").indexOf(Html.focused());
        view.get("none").setHidden(!items.isEmpty());
        list.replaceChildren();
        for (Json item : items) {
            Entry entry = new Entry();
            filler.accept(item, entry);
            list.append(entry.row.root());
        }
        List<Html> controls = list.all("button, select");
        if (focused >= 0 && !controls.isEmpty()) {
            controls.get(Math.min(focused, controls.size() - 1)).focus();
        }
    }

    /** One line: a name with some facts under it, and controls at its end. */
    public final class Entry {
        private final TemplateView row = new TemplateView("async-list-entry");

        public Entry person(Author person, String facts) {
            Labels.avatar(row.get("badge"), person);
            return named(person.name(), facts);
        }

        public Entry thing(String icon, String name, String facts) {
            row.get("badge").setAttribute("data-icon", icon);
            return named(name, facts);
        }

        public Entry note(String text) {
            row.get("note").setText(text);
            return this;
        }

        public Entry button(String label, Supplier<Promise<?>> request) {
            Html button = control("entry-button", label);
            button.setText(label);
            button.onClick(() -> act(request.get()));
            return this;
        }

        /** A button that opens a dialog. The list is read again when that closes. */
        public Entry question(String label, Supplier<Dialog> dialog) {
            Html button = control("entry-button", label);
            button.setText(label);
            button.onClick(() -> dialog.get().onClose(AsyncList.this::refresh).show());
            return this;
        }

        /** A choice among {@code options}, which are labels by value. */
        public Entry choice(
                String label, Map<String, String> options, String chosen, Function<String, Promise<?>> request) {
            Html select = control("entry-choice", label);
            TemplateView.setOptions(select, options);
            select.setValue(chosen);
            select.on("change", event -> act(request.apply(select.getValue())));
            return this;
        }

        private Entry named(String name, String facts) {
            row.get("name").setText(name);
            row.get("facts").setText(facts);
            return this;
        }

        private Html control(String template, String label) {
            Html control = new TemplateView(template).root();
            control.setAttribute("aria-label", label + ": " + row.get("name").getTextContent());
            row.root().append(control);
            return control;
        }
    }
}

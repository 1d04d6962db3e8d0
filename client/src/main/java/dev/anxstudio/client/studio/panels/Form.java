package dev.anxstudio.client.studio.panels;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.model.ClipIds;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.TextFields;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.document.Attributes;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.Strings;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Ties a view's fields to an immutable value. Each field is named by its {@code data-ref}, and comes with a way to read
 * its part of the value and a way to make a value with that part replaced.
 */
final class Form<T> {
    /** The attributes that CMML gives to most elements, and to those of the head. */
    static final String ALL_ATTRIBUTES = "id class title lang dir style";

    static final String BASIC_ATTRIBUTES = "id lang dir";

    private final Workspace workspace;
    private final TemplateView view;
    private final Supplier<T> reader;
    private final Consumer<T> writer;
    private final List<Consumer<Boolean>> refreshers = new ArrayList<>();

    Form(Workspace workspace, TemplateView view, Supplier<T> reader, Consumer<T> writer) {
        this.workspace = workspace;
        this.view = view;
        this.reader = reader;
        this.writer = writer;
    }

    TemplateView view() {
        return view;
    }

    T value() {
        return reader.get();
    }

    /** Shows the value. With {@code reset}, it belongs to another item, so half-typed text is dropped. */
    void refresh(boolean reset) {
        refreshers.forEach(refresher -> refresher.accept(reset));
    }

    void onRefresh(Consumer<Boolean> refresher) {
        refreshers.add(refresher);
    }

    /** Changes the value, and tells the user if that is refused. */
    void change(UnaryOperator<T> change) {
        try {
            writer.accept(change.apply(value()));
        } catch (InputException e) {
            Toasts.failed("Nothing was changed", e);
            refresh(true);
        }
    }

    /** A field that takes any text, as it is typed. */
    void text(String ref, Function<T, String> get, BiFunction<T, String, T> with) {
        Html input = view.get(ref);
        input.setAttribute("autocomplete", "off");
        input.on("input", event -> change(value -> with.apply(value, input.getValue())));
        onRefresh(reset -> TextFields.show(input, get.apply(value())));
    }

    /** A field for which {@code with} may throw an {@link InputException}. */
    void checked(String ref, Function<T, String> get, BiFunction<T, String, T> with) {
        CheckedField field = new CheckedField(
                view.get(ref), () -> get.apply(value()), text -> writer.accept(with.apply(value(), text)));
        onRefresh(field::refresh);
    }

    /** A time in any spelling; an empty field is no time. */
    void time(String ref, Function<T, @Nullable Timestamp> get, BiFunction<T, @Nullable Timestamp, T> with) {
        checked(
                ref,
                value -> workspace.times().format(get.apply(value)),
                (value, text) -> with.apply(
                        value, text.isEmpty() ? null : workspace.times().parse(text)));
    }

    /** A rate such as {@code 25} or {@code 30000/1001}; an empty field is none. */
    void rate(String ref, Function<T, @Nullable Rational> get, BiFunction<T, @Nullable Rational, T> with) {
        checked(ref, value -> Objects.toString(get.apply(value), ""), (value, text) -> {
            Rational rate = text.isEmpty() ? null : Rational.parse(text);
            if (rate != null && rate.signum() <= 0) {
                throw InputException.malformed(Location.NONE, "a rate must be more than 0");
            }
            return with.apply(value, rate);
        });
    }

    /** A form for a part of the value, in another view or in this one. It is refreshed with this form. */
    <U> Form<U> part(TemplateView partView, Function<T, U> get, BiFunction<T, U, T> with) {
        Form<U> part = detached(partView, get, with);
        onRefresh(part::refresh);
        return part;
    }

    /** The same, for a part that may cease to exist: its maker refreshes it. */
    <U> Form<U> detached(TemplateView partView, Function<T, U> get, BiFunction<T, U, T> with) {
        return new Form<>(
                workspace, partView, () -> get.apply(value()), part -> writer.accept(with.apply(value(), part)));
    }

    /**
     * Adds fields for some of an element's attributes to the container {@code ref}. If the view has a button
     * {@code more-ref}, that opens and closes the container.
     */
    void attributes(String ref, String names, Function<T, Attributes> get, BiFunction<T, Attributes, T> with) {
        TemplateView fields = new TemplateView("attributes");
        view.get(ref).append(fields.root());
        Form<Attributes> form = part(fields, get, with);
        form.checked("id", Attributes::id, (old, id) -> old.withId(ClipIds.requireName(id)));
        form.text("class", Attributes::classes, Attributes::withClasses);
        form.text("title", Attributes::title, Attributes::withTitle);
        form.text("lang", Attributes::lang, Attributes::withLang);
        form.text("dir", Attributes::dir, Attributes::withDir);
        form.text("style", Attributes::style, Attributes::withStyle);
        for (String name : Strings.words(ALL_ATTRIBUTES)) {
            fields.get(name + "-field").setHidden(!Strings.words(names).contains(name));
        }
        if (view.has("more-" + ref)) {
            disclose(view.get("more-" + ref), view.get(ref));
        }
    }

    static void disclose(Html button, Html details) {
        button.setState("aria-expanded", false);
        button.onClick(() -> {
            details.setHidden(!details.isHidden());
            button.setState("aria-expanded", !details.isHidden());
        });
    }
}

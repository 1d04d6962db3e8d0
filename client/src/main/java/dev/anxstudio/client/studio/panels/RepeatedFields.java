package dev.anxstudio.client.studio.panels;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.io.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;

/** A list within a form: a row of fields for each item, with buttons that remove one and add one. */
final class RepeatedFields<U> {
    private final Form<List<U>> list;
    private final String ref;
    private final String template;
    private final Consumer<Form<U>> binding;
    private final List<Form<U>> forms = new ArrayList<>();
    private final List<Html> frames = new ArrayList<>();

    /** The rows go in the container {@code ref} of the list's view; {@code binding} ties up each row's fields. */
    private RepeatedFields(Form<List<U>> list, String ref, String template, Consumer<Form<U>> binding) {
        this.list = list;
        this.ref = ref;
        this.template = template;
        this.binding = binding;
    }

    static <T, U> RepeatedFields<U> of(
            Form<T> owner,
            String ref,
            String template,
            Function<T, List<U>> get,
            BiFunction<T, List<U>, T> with,
            Consumer<Form<U>> binding) {
        RepeatedFields<U> rows = new RepeatedFields<>(owner.part(owner.view(), get, with), ref, template, binding);
        rows.list.onRefresh(rows::refresh);
        return rows;
    }

    /** Makes the button {@code add-ref} append this item, and go to its first field. */
    void adding(U blank) {
        list.view().get("add-" + ref).onClick(() -> {
            list.change(items -> edited(items, copy -> copy.add(blank)));
            list.refresh(false);
            if (!frames.isEmpty()) {
                frames.get(frames.size() - 1).all("input, textarea").get(0).focus();
            }
        });
    }

    private void refresh(boolean reset) {
        int count = list.value().size();
        while (forms.size() > count) {
            forms.remove(forms.size() - 1);
            frames.remove(frames.size() - 1).remove();
        }
        while (forms.size() < count) {
            addRow(forms.size());
        }
        forms.forEach(form -> form.refresh(reset));
    }

    private void addRow(int index) {
        TemplateView frame = new TemplateView("row");
        TemplateView fields = new TemplateView(template);
        frame.get("body").append(fields.root());
        frame.get("details").append(fields.get("details"));
        String name = fields.root().attribute("data-noun") + " " + (index + 1);
        frame.get("more-details").setAttribute("aria-label", "More about " + name);
        frame.get("remove").setAttribute("aria-label", "Remove " + name);
        Form.disclose(frame.get("more-details"), frame.get("details"));
        frame.get("remove").onClick(() -> {
            if (list.view().has("add-" + ref)) {
                list.view().get("add-" + ref).focus();
            }
            list.change(items -> edited(items, copy -> copy.remove(index)));
        });
        Form<U> form = list.detached(
                fields, items -> itemAt(items, index), (items, item) -> edited(items, copy -> copy.set(index, item)));
        binding.accept(form);
        list.view().get(ref).append(frame.root());
        forms.add(form);
        frames.add(frame.root());
    }

    /** A row can lose its item while it has the focus, and then still commits what was typed in it. */
    private U itemAt(List<U> items, int index) {
        if (index >= items.size()) {
            throw InputException.notFound("this item has been removed");
        }
        return items.get(index);
    }

    private List<U> edited(List<U> items, Consumer<List<U>> change) {
        List<U> copy = new ArrayList<>(items);
        change.accept(copy);
        return copy;
    }
}

package dev.anxstudio.client.studio.panels;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.Unicode;
import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.ui.Commands;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.TextFields;
import dev.anxstudio.document.Vocabulary;
import dev.anxstudio.text.TextFolding;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.events.KeyboardEvent;

/** Offers a vocabulary's values below a text field. It never changes the text unasked. */
public final class ValueCompletion {
    private static final TextFolding FOLDING = new TextFolding(Unicode::decomposedLowerCase);
    private static int made;

    private final Html input;
    private final Html list = new TemplateView("completions").root();
    private final String id = "completions-" + made++;
    private final Supplier<@Nullable Lane> lane;
    private final Consumer<String> accept;
    private List<Vocabulary.Entry> offered = List.of();
    private int active = -1;

    /** The list of values goes into {@code container}, so that it leaves the page with the field. */
    public ValueCompletion(Html input, Html container, Supplier<@Nullable Lane> lane, Consumer<String> accept) {
        this.input = input;
        this.lane = lane;
        this.accept = accept;
        list.setAttribute("id", id);
        container.append(list);
        input.on("input", event -> offer(input.getValue()));
        input.on("focus", event -> {
            if (input.getValue().isEmpty()) {
                offer("");
            }
        });
        input.on("blur", event -> close());
        input.on("keydown", this::navigate);
        list.on("mousedown", event -> event.preventDefault());
    }

    private void offer(String typed) {
        close();
        Lane now = lane.get();
        offered = now == null || now.vocabulary().isEmpty() || input.matches("[readonly]")
                ? List.of()
                : now.vocabulary().completions(typed, FOLDING);
        if (offered.isEmpty()) {
            return;
        }
        for (int i = 0; i < offered.size(); i++) {
            Vocabulary.Entry entry = offered.get(i);
            TemplateView option = new TemplateView("completion");
            option.root().setAttribute("id", id + "-" + i);
            option.get("value").setText(entry.value());
            option.get("description").setText(entry.description());
            option.root().onClick(() -> take(entry));
            list.append(option.root());
        }
        input.setAttribute("aria-autocomplete", "list");
        input.setAttribute("aria-controls", id);
        list.showPopover();
        Html.DomRect box = input.getBoundingClientRect();
        double height = list.getBoundingClientRect().getHeight();
        double below = box.getTop() + box.getHeight() + 2;
        list.setPixels("left", box.getLeft());
        list.setPixels("width", box.getWidth());
        list.setPixels("top", below + height > Html.root().getClientHeight() ? box.getTop() - height - 2 : below);
    }

    private void navigate(KeyboardEvent event) {
        String chord = Commands.chord(event);
        if (chord.equals("Alt+↓")) {
            offer("");
        }
        if (offered.isEmpty()) {
            return;
        }
        boolean completes = chord.equals("Tab")
                && !input.getValue().isEmpty()
                && !input.getValue().equals(offered.get(0).value());
        if (chord.equals("↓") || chord.equals("Alt+↓")) {
            activate((active + 1) % offered.size());
        } else if (chord.equals("↑") && active >= 0) {
            activate(active - 1);
        } else if (completes || (active >= 0 && (chord.equals("Enter") || chord.equals("Tab")))) {
            take(offered.get(Math.max(0, active)));
        } else if (event.getKey().equals("Escape")) {
            close();
        } else {
            return;
        }
        event.preventDefault();
        event.stopPropagation();
    }

    private void activate(int index) {
        active = index;
        List<Html> options = list.all("[role=option]");
        for (int i = 0; i < options.size(); i++) {
            options.get(i).setState("aria-selected", i == index);
        }
        input.setAttribute("aria-activedescendant", index < 0 ? "" : id + "-" + index);
    }

    private void take(Vocabulary.Entry entry) {
        close();
        accept.accept(entry.value());
        TextFields.focusEnd(input);
    }

    private void close() {
        if (!offered.isEmpty()) {
            offered = List.of();
            active = -1;
            list.hidePopover();
            list.replaceChildren();
            input.removeAttribute("aria-activedescendant");
        }
    }
}

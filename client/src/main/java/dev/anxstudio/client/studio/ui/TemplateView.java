package dev.anxstudio.client.studio.ui;

import dev.anxstudio.client.browser.Device;
import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.Promise;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A copy of a {@code <template>}, whose parts are found by their {@code data-ref}. */
public final class TemplateView {
    private static final Map<String, Html> TEMPLATES = new HashMap<>();

    private final String template;
    private final Html root;
    private final Map<String, Html> parts = new HashMap<>();

    public TemplateView(String template) {
        this.template = template;
        root = Objects.requireNonNull(TEMPLATES.get(template), template).instantiate();
        for (Html part : root.all("[data-ref]")) {
            parts.put(part.attribute("data-ref"), part);
        }
    }

    /** Reads the files that the page lists with {@code data-templates}. */
    public static Promise<List<Boolean>> loadTemplates() {
        return Promise.each(
                Html.root().all("link[data-templates]"),
                link -> SiteFiles.text(link.attribute("href")).map(TemplateView::register));
    }

    /** An element of the page itself. */
    public static Html onPage(String id) {
        return Objects.requireNonNull(Html.root().querySelector("#" + id), id);
    }

    public Html root() {
        return root;
    }

    public Html get(String ref) {
        Html part = parts.get(ref);
        if (part == null) {
            throw new IllegalArgumentException("the template " + template + " has no " + ref);
        }
        return part;
    }

    public boolean has(String ref) {
        return parts.containsKey(ref);
    }

    /** Sets a select's options, given as labels by value, unless it has just those already. */
    public static void setOptions(Html select, Map<String, String> labels) {
        if (select.attribute("data-options").equals(labels.toString())) {
            return;
        }
        String chosen = select.getValue();
        select.setAttribute("data-options", labels.toString());
        select.replaceChildren();
        labels.forEach((value, label) -> {
            Html option = Html.create("option");
            option.setValue(value);
            option.setText(label);
            option.toggleAttribute("selected", value.equals(chosen));
            select.append(option);
        });
    }

    private static boolean register(String markup) {
        for (Html template : Device.parse(markup).all("template")) {
            TEMPLATES.put(template.attribute("id"), template);
        }
        return true;
    }
}

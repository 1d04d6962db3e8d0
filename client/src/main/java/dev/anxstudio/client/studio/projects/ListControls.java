package dev.anxstudio.client.studio.projects;

import dev.anxstudio.client.studio.collections.ProjectCollection;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.text.json.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.teavm.jso.browser.Window;

/** The filters above the list of projects, and the pager below it. They show only once there is something to choose. */
final class ListControls {
    private static final int FEW = 10;
    private static final int TYPING_PAUSE_MS = 200;

    private final TemplateView view;
    private final Consumer<ListFilter> chosen;
    private ListFilter shown = ListFilter.ALL;
    private int typing;

    ListControls(TemplateView view, Consumer<ListFilter> chosen) {
        this.view = view;
        this.chosen = chosen;
        view.get("title").on("input", event -> {
            Window.clearTimeout(typing);
            typing = Window.setTimeout(this::read, TYPING_PAUSE_MS);
        });
        for (String choice : List.of("collection", "owner", "days", "order")) {
            view.get(choice).on("change", event -> read());
        }
        view.get("previous").onClick(() -> turn(-ListFilter.PAGE_SIZE));
        view.get("next").onClick(() -> turn(ListFilter.PAGE_SIZE));
    }

    void show(ListFilter filter, Json page, List<ProjectCollection> collections) {
        shown = filter;
        int total = page.get("total").asInt();
        view.get("filters").setHidden(total <= FEW && collections.isEmpty() && !filter.narrows());
        if (!view.get("title").matches(":focus")) {
            view.get("title").setValue(filter.title());
        }
        Map<String, String> names = new LinkedHashMap<>(Map.of("", "All collections"));
        collections.forEach(collection -> names.put(collection.id(), collection.name()));
        names.put(ListFilter.NO_COLLECTION, "In no collection");
        offer("collection", names, filter.collection());
        Map<String, String> owners = new LinkedHashMap<>(Map.of("", "Any owner"));
        page.get("owners")
                .items()
                .forEach(owner ->
                        owners.put(owner.get("id").asString(), owner.get("name").asString()));
        owners.putIfAbsent(filter.owner(), "A former owner");
        offer("owner", owners, filter.owner());
        view.get("days").setValue(Integer.toString(filter.days()));
        view.get("order").setValue(filter.order());

        int end = Math.min(total, filter.offset() + ListFilter.PAGE_SIZE);
        view.get("pager").setHidden(total <= ListFilter.PAGE_SIZE);
        view.get("range").setText((filter.offset() + 1) + "–" + end + " of " + total);
        view.get("previous").setDisabled(filter.offset() == 0);
        view.get("next").setDisabled(end == total);
    }

    /** Besides "any", a choice needs two options. */
    private void offer(String choice, Map<String, String> options, String value) {
        TemplateView.setOptions(view.get(choice), options);
        view.get(choice).setValue(value);
        view.get(choice).setHidden(options.size() <= 2 && value.isEmpty());
    }

    /** The focus goes to the top of the list, where the next page begins. */
    private void turn(int step) {
        view.get("heading").focus();
        chosen.accept(shown.at(shown.offset() + step));
    }

    private void read() {
        chosen.accept(new ListFilter(
                view.get("title").getValue().trim(),
                view.get("collection").getValue(),
                view.get("owner").getValue(),
                Integer.parseInt(view.get("days").getValue()),
                view.get("order").getValue(),
                0));
    }
}

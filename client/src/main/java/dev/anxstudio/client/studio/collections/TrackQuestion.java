package dev.anxstudio.client.studio.collections;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Asks which tracks go public, before many projects are published at once. */
final class TrackQuestion {
    private TrackQuestion() {}

    /** Takes the track names of each project, and gives those that were left ticked. */
    static Dialog dialog(String title, List<List<String>> projects, Consumer<List<String>> chosen) {
        Map<String, Integer> counts = new TreeMap<>();
        projects.forEach(names -> names.forEach(name -> counts.merge(name, 1, Integer::sum)));
        TemplateView view = new TemplateView("collection-tracks");
        Map<String, Html> boxes = new HashMap<>();
        counts.forEach((name, count) -> {
            TemplateView row = new TemplateView("track-box");
            row.get("name").setText(name);
            row.get("note").setText(Wording.count(count, "project"));
            row.get("box").setChecked(true);
            boxes.put(name, row.get("box"));
            view.get("tracks").append(row.root());
        });
        view.get("choice").setHidden(boxes.isEmpty());
        return new Dialog(title, view.root()).withAction("Publish", () -> {
            List<String> ticked = new ArrayList<>();
            boxes.forEach((name, box) -> {
                if (box.isChecked()) {
                    ticked.add(name);
                }
            });
            chosen.accept(ticked);
        });
    }
}

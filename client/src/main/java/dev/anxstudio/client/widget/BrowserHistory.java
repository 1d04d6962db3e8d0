package dev.anxstudio.client.widget;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.PageHistory;
import dev.anxstudio.client.browser.PlainObject;
import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.core.JSArray;

/** With {@code deep-link}, each link followed is an entry in the browser's history, which holds the way there. */
final class BrowserHistory {
    private final Html host;

    BrowserHistory(Html host) {
        this.host = host;
    }

    /** {@code way} begins at what the page embedded, and ends at what is now shown or about to be. */
    void keep(List<LinkTarget> way, boolean newEntry) {
        JSArray<PlainObject> steps = new JSArray<>();
        for (LinkTarget step : way) {
            steps.push(PlainObject.create()
                    .with("src", step.src())
                    .with("annotations", step.annotations())
                    .with("time", Double.isNaN(step.time()) ? -1 : step.time()));
        }
        if (host.matches("[deep-link]")) {
            PageHistory.put(key(), steps, newEntry);
        }
    }

    /** The way that the present entry holds; empty if the widget did not make that entry. */
    List<LinkTarget> way() {
        List<LinkTarget> way = new ArrayList<>();
        JSArray<PlainObject> steps = PageHistory.get(key());
        for (int i = 0; i < steps.getLength() && host.matches("[deep-link]"); i++) {
            PlainObject step = steps.get(i);
            double time = step.number("time");
            way.add(new LinkTarget(step.text("src"), step.text("annotations"), time < 0 ? Double.NaN : time));
        }
        return way;
    }

    private String key() {
        return "anx-player 1 " + host.attribute("src");
    }
}

package dev.anxstudio.client.studio.app;

import dev.anxstudio.client.studio.store.ProjectSummary;
import org.teavm.jso.browser.History;
import org.teavm.jso.browser.Window;

/** Moves between the studio's addresses without leaving the present one in the browser's history. */
public record Navigation(Studio studio) {

    public static void replaceAddress(String fragment) {
        History.current().replaceState(null, "", "#" + fragment);
    }

    public static boolean isAt(String fragment) {
        return Window.current().getLocation().getHash().equals("#" + fragment);
    }

    public void toStart() {
        replaceAddress("");
        studio.route();
    }

    public void toProject(String id) {
        replaceAddress(ProjectSummary.FRAGMENT + id);
        studio.route();
    }
}

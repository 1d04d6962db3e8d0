package dev.anxstudio.client.studio.share.parts;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.model.Placed;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.share.model.ChangeText;
import dev.anxstudio.client.studio.share.model.Episode;
import dev.anxstudio.client.studio.ui.View;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.edit.Change;
import java.util.List;

/** What an episode of the history did, line by line. */
public final class ChangeLines {
    private static final int MAX_CHANGES = 3;

    private ChangeLines() {}

    /** Fills a list. A line about a clip that is still there leads to that clip, if {@code linked}. */
    public static void show(Html list, Episode episode, Workspace workspace, boolean linked) {
        list.replaceChildren();
        List<Change> shown = episode.changes()
                .subList(0, Math.min(MAX_CHANGES, episode.changes().size()));
        for (Change change : shown) {
            for (ChangeText text : ChangeText.of(change, workspace.project())) {
                boolean leads = linked && !text.clip().isEmpty();
                View line = new View(leads ? "change-link" : "change-line");
                line.get("about").setText(text.about());
                Labels.difference(line.get("text"), text.difference());
                if (leads) {
                    line.get("about").onClick(() -> goTo(workspace, text.clip()));
                }
                list.append(line.root());
            }
        }
        if (episode.changeCount() > shown.size()) {
            View rest = new View("change-line");
            rest.get("about").setText("and " + Wording.count(episode.changeCount() - shown.size(), "more change"));
            list.append(rest.root());
        }
    }

    private static void goTo(Workspace workspace, String key) {
        Placed clip = workspace.arrangement().clip(key);
        if (clip != null) {
            workspace.goTo(clip);
        }
    }
}

package dev.anxstudio.client.studio.changes;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.Labels;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.edit.Change;
import java.util.List;

/** What a {@link CommitGroup} changed, line by line. */
public final class ChangeLines {
    private static final int MAX_CHANGES = 3;

    private ChangeLines() {}

    /** Fills a list. A line about a clip that is still there leads to that clip, if {@code linked}. */
    public static void show(Html list, CommitGroup group, Workspace workspace, boolean linked) {
        list.replaceChildren();
        List<Change> shown =
                group.changes().subList(0, Math.min(MAX_CHANGES, group.changes().size()));
        for (Change change : shown) {
            for (ChangeText text : ChangeText.of(change, workspace.project())) {
                boolean leads = linked && !text.clip().isEmpty();
                TemplateView line = new TemplateView(leads ? "change-link" : "change-line");
                line.get("about").setText(text.about());
                Labels.difference(line.get("text"), text.difference());
                if (leads) {
                    line.get("about").onClick(() -> goTo(workspace, text.clip()));
                }
                list.append(line.root());
            }
        }
        if (group.changeCount() > shown.size()) {
            TemplateView rest = new TemplateView("change-line");
            rest.get("about").setText("and " + Wording.count(group.changeCount() - shown.size(), "more change"));
            list.append(rest.root());
        }
    }

    private static void goTo(Workspace workspace, String key) {
        PlacedClip clip = workspace.laneLayout().clip(key);
        if (clip != null) {
            workspace.goTo(clip);
        }
    }
}

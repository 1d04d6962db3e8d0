package dev.anxstudio.client.studio.statistics;

import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.Commands;
import dev.anxstudio.client.studio.ui.Redraw;
import dev.anxstudio.client.studio.ui.Tabs;
import dev.anxstudio.client.studio.ui.TemplateView;
import java.util.ArrayList;
import java.util.List;

/** The side panel's tab for statistics and agreement, which is there once it has been asked for. */
public final class StatisticsPanel {
    private static final String TAB = "Statistics";

    private final Tabs tabs;
    private final TemplateView view = new TemplateView("statistics-panel");
    private final ValuesView values;
    private final AgreementView agreement;
    private boolean comparing;

    private StatisticsPanel(Workspace workspace, Tabs tabs) {
        this.tabs = tabs;
        values = new ValuesView(workspace, view.get("body"));
        agreement = new AgreementView(workspace, view.get("body"));
        view.get("values").onClick(() -> show(false));
        view.get("agreement").onClick(() -> show(true));
        workspace.changed().listen(new Redraw(this::refresh)::request);
        workspace.selection().changed().listen(() -> {
            if (values.followSelection()) {
                refresh();
            }
        });
        tabs.add(TAB, view.root(), this::refresh);
    }

    public static void addTo(Commands commands, Workspace workspace, Tabs tabs) {
        List<StatisticsPanel> made = new ArrayList<>();
        commands.add("statistics", "Statistics and agreement", () -> {
            if (made.isEmpty()) {
                made.add(new StatisticsPanel(workspace, tabs));
            }
            tabs.show(TAB);
        });
    }

    private void show(boolean compare) {
        comparing = compare;
        refresh();
    }

    private void refresh() {
        if (!tabs.isShowing(TAB)) {
            return;
        }
        view.get("values").setState("aria-pressed", !comparing);
        view.get("agreement").setState("aria-pressed", comparing);
        values.root().setHidden(comparing);
        agreement.root().setHidden(!comparing);
        if (comparing) {
            agreement.refresh();
        } else {
            values.refresh();
        }
    }
}

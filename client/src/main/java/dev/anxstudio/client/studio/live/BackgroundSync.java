package dev.anxstudio.client.studio.live;

import dev.anxstudio.client.studio.api.ProjectCache;
import dev.anxstudio.client.studio.store.LocalProjects;
import dev.anxstudio.client.studio.store.StoredProject;
import dev.anxstudio.client.studio.ui.Toasts;
import java.util.HashMap;
import java.util.Map;

/** Delivers the edits that are waiting in projects which are not open. */
public final class BackgroundSync {
    private final LocalProjects localProjects;
    private final Map<String, Runnable> recalls = new HashMap<>();

    public BackgroundSync(LocalProjects localProjects) {
        this.localProjects = localProjects;
    }

    /** Sets out for each project with waiting edits, and calls back whenever one has none left. */
    public void deliver(Runnable delivered) {
        for (String id : ProjectCache.unsent()) {
            if (!recalls.containsKey(id)) {
                recalls.put(id, () -> {});
                localProjects.open(id).then(project -> carry(project, delivered), gone -> {
                    recalls.remove(id);
                    ProjectCache.setUnsent(id, false);
                });
            }
        }
    }

    /** Leaves a project to the editor that has opened it. */
    public void recall(String id) {
        Runnable recall = recalls.remove(id);
        if (recall != null) {
            recall.run();
        }
    }

    private void carry(StoredProject project, Runnable delivered) {
        if (!recalls.containsKey(project.id())) {
            project.close();
            return;
        }
        ProjectSocket connection = new ProjectSocket(project);
        recalls.put(project.id(), () -> {
            connection.close();
            project.close();
        });
        connection.changed().listen(() -> {
            if (connection.state() == ProjectSocket.State.SHUT_OUT) {
                recall(project.id());
            } else if (!connection.hasUnsent()) {
                recall(project.id());
                reportRejectedEdits(project);
                delivered.run();
            }
        });
        connection.open();
    }

    private static void reportRejectedEdits(StoredProject project) {
        if (!project.replica().refused().isEmpty()) {
            String title = project.replica().project().document().head().title().text();
            Toasts.tell("The server refused edits to “" + title + "”. Open it to recover them.");
        }
    }
}

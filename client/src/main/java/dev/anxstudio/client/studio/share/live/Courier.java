package dev.anxstudio.client.studio.share.live;

import dev.anxstudio.client.studio.share.api.Copies;
import dev.anxstudio.client.studio.store.Library;
import dev.anxstudio.client.studio.store.StoredProject;
import dev.anxstudio.client.studio.ui.Notices;
import java.util.HashMap;
import java.util.Map;

/** Delivers the edits that are waiting in projects which are not open. */
public final class Courier {
    private final Library library;
    private final Map<String, Runnable> recalls = new HashMap<>();

    public Courier(Library library) {
        this.library = library;
    }

    /** Sets out for each project with waiting edits, and calls back whenever one has none left. */
    public void deliver(Runnable delivered) {
        for (String id : Copies.unsent()) {
            if (!recalls.containsKey(id)) {
                recalls.put(id, () -> {});
                library.open(id).then(project -> carry(project, delivered), gone -> {
                    recalls.remove(id);
                    Copies.setUnsent(id, false);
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
        Connection connection = new Connection(project);
        recalls.put(project.id(), () -> {
            connection.close();
            project.close();
        });
        connection.changed().listen(() -> {
            if (connection.state() == Connection.State.SHUT_OUT) {
                recall(project.id());
            } else if (!connection.hasUnsent()) {
                recall(project.id());
                tellOfRefusals(project);
                delivered.run();
            }
        });
        connection.open();
    }

    private static void tellOfRefusals(StoredProject project) {
        if (!project.replica().refused().isEmpty()) {
            String title = project.replica().project().document().head().title().text();
            Notices.tell("The server refused edits to “" + title + "”. Open it to recover them.");
        }
    }
}

package dev.anxstudio.client.studio.live;

import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.studio.api.Api;
import dev.anxstudio.client.studio.api.ErasedMedia;
import dev.anxstudio.client.studio.api.ProjectCache;
import dev.anxstudio.client.studio.store.LocalProjects;
import dev.anxstudio.client.studio.store.StoredProject;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.text.json.Json;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Sends the server the unsent edits of projects that are not open. */
public final class BackgroundSync {
    private final LocalProjects localProjects;
    private final Map<String, Runnable> stopActions = new HashMap<>();

    public BackgroundSync(LocalProjects localProjects) {
        this.localProjects = localProjects;
    }

    /** Connects each project that has unsent edits, and calls back whenever one has none left. */
    public void start(Runnable synced) {
        for (String id : ProjectCache.unsent()) {
            if (!stopActions.containsKey(id)) {
                stopActions.put(id, () -> {});
                localProjects.open(id).then(project -> sync(project, synced), gone -> {
                    stopActions.remove(id);
                    ProjectCache.setUnsent(id, false);
                });
            }
        }
    }

    /** Connects each copy that still has a history which was erased on the server. Offline, it waits for next time. */
    public void followErasures() {
        Api.list("projects", "projects")
                .chain(projects -> Promise.each(projects, this::followErasure))
                .recover(offline -> List.of());
    }

    private Promise<Boolean> followErasure(Json entry) {
        String id = entry.get("id").asString();
        int erased = entry.get("erased").asInt();
        if (erased == 0 || stopActions.containsKey(id)) {
            return Promise.done(false);
        }
        stopActions.put(id, () -> {});
        return localProjects
                .open(id)
                .map(project -> {
                    if (!ErasedMedia.remainsIn(project, erased)) {
                        stopActions.remove(id);
                    }
                    sync(project, () -> {});
                    return true;
                })
                .recover(noCopy -> {
                    stopActions.remove(id);
                    return false;
                });
    }

    /** Stops syncing a project, as when an editor opens it. */
    public void stop(String id) {
        Runnable stop = stopActions.remove(id);
        if (stop != null) {
            stop.run();
        }
    }

    private void sync(StoredProject project, Runnable synced) {
        if (!stopActions.containsKey(project.id())) {
            project.close();
            return;
        }
        ProjectSocket connection = new ProjectSocket(project);
        stopActions.put(project.id(), () -> {
            connection.close();
            project.close();
        });
        ErasedMedia erased = new ErasedMedia(localProjects, project);
        connection.changed().listen(() -> {
            if (connection.state() == ProjectSocket.State.ACCESS_DENIED) {
                stop(project.id());
            } else if (!connection.hasUnsent()) {
                connection.close();
                erased.remove()
                        .then(
                                done -> {
                                    stop(project.id());
                                    reportRejectedEdits(project);
                                    synced.run();
                                },
                                failure -> stop(project.id()));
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

package dev.anxstudio.client.studio.api;

import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.studio.session.ProjectMedium;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.store.LocalProjects;
import dev.anxstudio.client.studio.store.ProjectSummary;
import dev.anxstudio.client.studio.store.StoredProject;
import dev.anxstudio.client.studio.ui.Preferences;
import dev.anxstudio.client.worker.studio.MediaInfo;
import dev.anxstudio.edit.FormatVersion;
import dev.anxstudio.edit.Project;
import dev.anxstudio.edit.item.Author;
import dev.anxstudio.edit.sync.Replica;
import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.edit.sync.Snapshot;
import dev.anxstudio.io.PercentEncoding;
import dev.anxstudio.text.Strings;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** This browser's copies of the server's projects. Each has the id that the server gave it. */
public record ProjectCache(LocalProjects localProjects) {
    private static final String SNAPSHOT_TYPE = "application/vnd.anx.snapshot+json";
    private static final String ROLE = "role";
    private static final String AUTHOR_ID = "author id";
    private static final String AUTHOR_NAME = "author name";
    private static final String UNSENT = "unsent";

    public static boolean isShared(StoredProject project) {
        return !project.setting(StoredProject.SERVER).isEmpty();
    }

    /** The role that the server last gave, which holds while it cannot be asked. */
    public static Role role(StoredProject project) {
        return project.setting(ROLE).isEmpty() ? Role.VIEWER : Role.labelled(project.setting(ROLE));
    }

    public static void setRole(StoredProject project, Role role) {
        project.set(ROLE, role.label());
    }

    /**
     * Makes the copy this person's, unless it holds edits of someone else that the server lacks. Release 0.1 did not
     * record whose they are, so its edits are taken for those of whoever comes first.
     *
     * @return the name of that someone; null if the copy is now this person's
     */
    public static @Nullable String claim(StoredProject project, Author person) {
        Replica replica = project.replica();
        String owner = project.setting(AUTHOR_ID);
        boolean waiting = !replica.pending().isEmpty() || !replica.refused().isEmpty();
        if (waiting && !owner.isEmpty() && !owner.equals(person.id())) {
            return project.setting(AUTHOR_NAME);
        }
        project.set(AUTHOR_ID, person.id());
        project.set(AUTHOR_NAME, person.name());
        return null;
    }

    /** The ids of the copies that were last seen with edits which the server lacks. */
    public static List<String> unsent() {
        return Strings.words(Preferences.get(UNSENT, ""));
    }

    public static void setUnsent(String id, boolean waiting) {
        Set<String> ids = new LinkedHashSet<>(unsent());
        if (waiting ? ids.add(id) : ids.remove(id)) {
            Preferences.set(UNSENT, String.join(" ", ids));
        }
    }

    /** Gives a project to the server, for a collection unless that id is empty, and returns its id there. */
    public static Promise<String> send(Project project, String collection) {
        return Api.send(
                        "POST",
                        "projects" + (collection.isEmpty() ? "" : "?collection=" + PercentEncoding.encode(collection)),
                        SNAPSHOT_TYPE,
                        Snapshot.of(project).toJson())
                .map(answer -> answer.get("id").asString());
    }

    /** Copies an open project's media references to another, which then uses the same files. */
    public static void copyMediaInfo(Workspace from, StoredProject to) {
        for (ProjectMedium source : from.media().all()) {
            MediaInfo info = source.info();
            if (info != null) {
                to.setMedia(source.item(), info);
            }
        }
    }

    /** Makes a copy of a project that this browser lacks. */
    public Promise<StoredProject> fetch(String id) {
        return Api.get(Api.project(id))
                .chain(entry -> Api.getText(Api.project(id) + "/snapshot?v=" + FormatVersion.VERSION)
                        .map(snapshot -> {
                            StoredProject copy = localProjects.create(id, Snapshot.fromJson(snapshot));
                            copy.set(StoredProject.SERVER, id);
                            setRole(copy, Role.labelled(entry.get("role").asString()));
                            return copy;
                        }));
    }

    /** Deletes a project from this browser, if it is there. */
    public Promise<Boolean> discard(String id) {
        setUnsent(id, false);
        return localProjects.list().chain(projects -> {
            projects.removeIf(project -> !project.id().equals(id));
            return projects.isEmpty() ? Promise.done(false) : localProjects.delete(projects.get(0));
        });
    }

    /** Deletes every copy that holds nothing but what the server has, and tells how many had to stay. */
    public Promise<Integer> discardDelivered() {
        return localProjects
                .list()
                .chain(projects -> Promise.each(
                        projects, project -> project.shared() ? discardIfDelivered(project) : Promise.done(true)))
                .map(gone -> Collections.frequency(gone, false));
    }

    private Promise<Boolean> discardIfDelivered(ProjectSummary summary) {
        return localProjects.open(summary.id()).chain(project -> {
            project.close();
            Replica replica = project.replica();
            boolean delivered = replica.pending().isEmpty() && replica.refused().isEmpty();
            return delivered ? localProjects.delete(summary) : Promise.done(false);
        });
    }
}

package dev.anxstudio.server.search;

import dev.anxstudio.edit.Snapshot;
import dev.anxstudio.io.InputException;
import dev.anxstudio.server.delivery.Work;
import dev.anxstudio.server.folder.MediaFolder;
import dev.anxstudio.server.log.Logs;
import dev.anxstudio.server.projects.Projects;
import dev.anxstudio.server.publishing.Publication;
import dev.anxstudio.server.publishing.Publications;
import dev.anxstudio.server.store.Chores;
import dev.anxstudio.server.store.Secrets;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the index in step with projects, publications and the media folder. Edits are followed within a fraction of a
 * second; a slower round mends whatever a crash, a restore or another node left out.
 */
public final class Indexer {
    private static final Duration EDIT_PAUSE = Duration.ofMillis(250);
    private static final Duration MENDING_PAUSE = Duration.ofSeconds(30);
    private static final Duration FOLDER_PAUSE = Duration.ofMillis(500);

    /** Looking through the folder may take up this small a share of the time. */
    private static final int FOLDER_REST_FACTOR = 50;

    private final Catalogue catalogue;
    private final Logs logs;
    private final Publications publications;
    private final @Nullable MediaFolder folder;
    private final Set<String> edited = ConcurrentHashMap.newKeySet();
    private final Map<String, String> unreadable = new HashMap<>();
    private long folderDue = System.nanoTime();

    public Indexer(Catalogue catalogue, Logs logs, Publications publications, @Nullable MediaFolder folder) {
        this.catalogue = catalogue;
        this.logs = logs;
        this.publications = publications;
        this.folder = folder;
    }

    public void start(Projects projects, Chores chores) {
        logs.listen((project, after, commits) -> edited.add(project));
        projects.listen((project, event) -> {
            if (event == Projects.Event.CREATED || event == Projects.Event.RECOVERED) {
                edited.add(project);
                chores.soon("index a publication", () -> indexPublication(project));
            }
        });
        publications.listen(project -> Chores.attempt("index a publication", () -> indexPublication(project)));
        chores.every(EDIT_PAUSE, "index edits", this::indexEdits);
        chores.every(MENDING_PAUSE, "mend the search index", this::mend);
        chores.soon("mend the search index", this::mend);
        chores.soon("index the media folder", this::indexFolder);
        if (folder != null) {
            chores.every(FOLDER_PAUSE, "index the media folder", this::indexFolder);
        }
    }

    private void indexEdits() {
        for (String project : List.copyOf(edited)) {
            edited.remove(project);
            Chores.attempt("index a project", () -> indexProject(project));
        }
    }

    private void mend() {
        catalogue.staleProjects().forEach(project -> Chores.attempt("index a project", () -> indexProject(project)));
        Map<String, String> indexed = catalogue.versions(Origin.Kind.PUBLISHED);
        for (Publication publication : publications.listed()) {
            if (!publication.version().equals(indexed.remove(publication.project()))) {
                Chores.attempt("index a publication", () -> indexPublication(publication.project()));
            }
        }
        indexed.keySet().forEach(this::indexPublication);
    }

    private void indexProject(String project) {
        Snapshot snapshot = logs.of(project).current();
        Origin origin = new Origin(
                Origin.Kind.PROJECT,
                project,
                "",
                "",
                Integer.toString(snapshot.sequence()),
                System.currentTimeMillis());
        catalogue.put(origin, snapshot.project().document());
    }

    private void indexPublication(String project) {
        Publication publication = publications.of(project);
        if (publication == null || !publication.listed()) {
            catalogue.remove(Origin.Kind.PUBLISHED, project);
            return;
        }
        String address = publications.prefix() + "/" + publication.slug();
        catalogue.put(
                new Origin(Origin.Kind.PUBLISHED, project, address, "", publication.version(), publication.published()),
                publications.documentOf(publication));
    }

    private synchronized void indexFolder() {
        long began = System.nanoTime();
        if (began - folderDue < 0) {
            return;
        }
        Map<String, String> present = folder == null ? Map.of() : folder.annotated();
        Map<String, String> indexed = catalogue.versions(Origin.Kind.MEDIA);
        long looked = System.nanoTime() - began;
        present.forEach((name, files) -> {
            String version = Secrets.hash(files);
            if (!version.equals(indexed.remove(name)) && !version.equals(unreadable.get(name))) {
                Chores.attempt("index " + name, () -> indexFile(name, version));
            }
        });
        indexed.keySet().forEach(name -> catalogue.remove(Origin.Kind.MEDIA, name));
        folderDue = System.nanoTime() + Math.min(looked * FOLDER_REST_FACTOR, MENDING_PAUSE.toNanos());
    }

    private void indexFile(String name, String version) {
        try {
            Work work = Objects.requireNonNull(folder).work(name, "");
            if (work != null) {
                catalogue.put(
                        new Origin(Origin.Kind.MEDIA, name, work.path(), "", version, work.modifiedMillis()),
                        work.document());
            }
        } catch (InputException e) {
            unreadable.put(name, version);
            catalogue.remove(Origin.Kind.MEDIA, name);
            throw e;
        }
    }
}

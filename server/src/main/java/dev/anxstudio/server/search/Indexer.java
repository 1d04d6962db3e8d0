package dev.anxstudio.server.search;

import dev.anxstudio.edit.sync.Snapshot;
import dev.anxstudio.io.InputException;
import dev.anxstudio.server.db.Secrets;
import dev.anxstudio.server.project.ProjectStore;
import dev.anxstudio.server.project.log.LogRegistry;
import dev.anxstudio.server.publish.Publication;
import dev.anxstudio.server.publish.PublicationStore;
import dev.anxstudio.server.publish.delivery.PublishedRecording;
import dev.anxstudio.server.publish.folder.MediaFolder;
import dev.anxstudio.server.tasks.TaskScheduler;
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
 * second; a periodic scan repairs whatever a crash, a restore or another node left out.
 */
public final class Indexer {
    private static final Duration EDIT_PAUSE = Duration.ofMillis(250);
    private static final Duration MENDING_PAUSE = Duration.ofSeconds(30);
    private static final Duration FOLDER_PAUSE = Duration.ofMillis(500);

    /** The pause after a scan of the folder is this many times as long as the scan. */
    private static final int FOLDER_REST_FACTOR = 50;

    private final IndexWriter indexWriter;
    private final LogRegistry logs;
    private final PublicationStore publications;
    private final @Nullable MediaFolder folder;
    private final Set<String> edited = ConcurrentHashMap.newKeySet();
    private final Map<String, String> unreadable = new HashMap<>();
    /** Keeps an older state of a project from being written over a newer one. */
    private final Object projectLock = new Object();

    private long folderDue = System.nanoTime();

    public Indexer(
            IndexWriter indexWriter, LogRegistry logs, PublicationStore publications, @Nullable MediaFolder folder) {
        this.indexWriter = indexWriter;
        this.logs = logs;
        this.publications = publications;
        this.folder = folder;
    }

    public void start(ProjectStore projects, TaskScheduler scheduler) {
        logs.listen((project, after, commits) -> edited.add(project));
        projects.listen((project, event) -> {
            if (event == ProjectStore.Event.CREATED || event == ProjectStore.Event.RECOVERED) {
                edited.add(project);
                scheduler.soon("index a publication", () -> indexPublication(project));
            }
        });
        publications.listen(project -> TaskScheduler.attempt("index a publication", () -> indexPublication(project)));
        scheduler.every(EDIT_PAUSE, "index edits", this::indexEdits);
        scheduler.every(MENDING_PAUSE, "mend the search index", this::mend);
        scheduler.soon("mend the search index", this::mend);
        scheduler.soon("index the media folder", this::indexFolder);
        if (folder != null) {
            scheduler.every(FOLDER_PAUSE, "index the media folder", this::indexFolder);
        }
    }

    /** Indexes a project from nothing, before it returns. */
    public void renew(String project) {
        synchronized (projectLock) {
            indexWriter.remove(ClipOrigin.Kind.PROJECT, project);
            indexProject(project);
        }
    }

    private void indexEdits() {
        for (String project : List.copyOf(edited)) {
            edited.remove(project);
            TaskScheduler.attempt("index a project", () -> indexProject(project));
        }
    }

    private void mend() {
        indexWriter
                .staleProjects()
                .forEach(project -> TaskScheduler.attempt("index a project", () -> indexProject(project)));
        Map<String, String> indexed = indexWriter.versions(ClipOrigin.Kind.PUBLISHED);
        for (Publication publication : publications.all()) {
            if (!publication.version().equals(indexed.remove(publication.project()))) {
                TaskScheduler.attempt("index a publication", () -> indexPublication(publication.project()));
            }
        }
        indexed.keySet().forEach(this::indexPublication);
    }

    private void indexProject(String project) {
        synchronized (projectLock) {
            Snapshot snapshot = logs.of(project).current();
            ClipOrigin origin = new ClipOrigin(
                    ClipOrigin.Kind.PROJECT,
                    project,
                    "",
                    "",
                    Integer.toString(snapshot.sequence()),
                    System.currentTimeMillis());
            indexWriter.put(origin, snapshot.project().document());
        }
    }

    private void indexPublication(String project) {
        Publication publication = publications.of(project);
        if (publication == null) {
            indexWriter.remove(ClipOrigin.Kind.PUBLISHED, project);
            return;
        }
        String address = publications.prefix() + "/" + publication.slug();
        indexWriter.put(
                new ClipOrigin(
                        ClipOrigin.Kind.PUBLISHED,
                        project,
                        address,
                        "",
                        publication.version(),
                        publication.published()),
                publications.documentOf(publication));
    }

    private synchronized void indexFolder() {
        long began = System.nanoTime();
        if (began - folderDue < 0) {
            return;
        }
        Map<String, String> present = folder == null ? Map.of() : folder.annotated();
        Map<String, String> indexed = indexWriter.versions(ClipOrigin.Kind.MEDIA);
        long looked = System.nanoTime() - began;
        present.forEach((name, files) -> {
            String version = Secrets.hash(files);
            if (!version.equals(indexed.remove(name)) && !version.equals(unreadable.get(name))) {
                TaskScheduler.attempt("index " + name, () -> indexFile(name, version));
            }
        });
        indexed.keySet().forEach(name -> indexWriter.remove(ClipOrigin.Kind.MEDIA, name));
        folderDue = System.nanoTime() + Math.min(looked * FOLDER_REST_FACTOR, MENDING_PAUSE.toNanos());
    }

    private void indexFile(String name, String version) {
        try {
            PublishedRecording published = Objects.requireNonNull(folder).find(name, "");
            if (published != null) {
                indexWriter.put(
                        new ClipOrigin(
                                ClipOrigin.Kind.MEDIA, name, published.path(), "", version, published.modifiedMillis()),
                        published.document());
            }
        } catch (InputException e) {
            unreadable.put(name, version);
            indexWriter.remove(ClipOrigin.Kind.MEDIA, name);
            throw e;
        }
    }
}

package dev.anxstudio.server.publish;

import dev.anxstudio.cmml.Cmml;
import dev.anxstudio.cmml.CmmlVersion;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Import;
import dev.anxstudio.document.Schedule;
import dev.anxstudio.document.structure.PublicDocument;
import dev.anxstudio.document.structure.TrackFilter;
import dev.anxstudio.edit.sync.Snapshot;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Problems;
import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.project.media.MediaLibrary;
import dev.anxstudio.server.publish.delivery.PublicationVisibility;
import dev.anxstudio.server.publish.delivery.PublishedRecording;
import dev.anxstudio.server.publish.delivery.RecordingCache;
import dev.anxstudio.server.publish.delivery.RecordingRepository;
import dev.anxstudio.server.publish.delivery.RecordingSpec;
import dev.anxstudio.server.tasks.TaskScheduler;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;
import org.jspecify.annotations.Nullable;

/** The published projects. Each request looks its slug up anew, so unpublishing holds at once on every node. */
public final class PublicationStore implements RecordingRepository {
    private static final String SELECT = "SELECT b.project, b.slug, b.listed, b.signed_in, b.sequence, b.published"
            + " FROM publications b JOIN projects p ON p.id = b.project WHERE p.trashed IS NULL AND b.tracks IS NOT NULL";

    private final Database database;
    private final MediaLibrary media;
    private final RecordingCache recordings;
    private final List<Consumer<String>> listeners = new CopyOnWriteArrayList<>();

    /** What an owner asks for; {@code publisher} is their id. */
    record Terms(
            PublicationVisibility visibility,
            @Nullable String slug,
            TrackChoice tracks,
            String publisher,
            boolean live) {}

    public PublicationStore(Database database, MediaLibrary media, RecordingCache recordings) {
        this.database = database;
        this.media = media;
        this.recordings = recordings;
    }

    /** Calls {@code listener} with the id of each project that is published or unpublished on this node. */
    public void listen(Consumer<String> listener) {
        listeners.add(listener);
    }

    @Override
    public String prefix() {
        return "p";
    }

    @Override
    public @Nullable PublishedRecording find(String slug, String extension) {
        Publication publication = Slugs.isValid(slug) ? select(" AND b.slug = ?", slug) : null;
        return publication == null ? null : recordingOf(publication, documentOf(publication));
    }

    public @Nullable Publication of(String project) {
        return select(" AND b.project = ?", project);
    }

    public List<Publication> all() {
        return database.read(
                handle -> handle.select(SELECT).map(PublicationStore::row).list());
    }

    public Document documentOf(Publication publication) {
        return recordings.document(publication.version(), () -> {
            String cmml = database.read(handle -> handle.select(
                            "SELECT document FROM publications WHERE project = ? AND published = ?",
                            publication.project(),
                            publication.published())
                    .mapTo(String.class)
                    .findOne()
                    .orElseThrow(() -> new HttpError(503, "this is being published again; try again")));
            return Cmml.read(cmml, new Problems());
        });
    }

    /**
     * Publishes a snapshot, once its media has been found to build. Without a slug, a project keeps the one it has or
     * gets one from its title.
     */
    Publication publish(String project, Snapshot snapshot, Terms terms) {
        String wantedSlug = terms.slug();
        OriginalMedia originals = new OriginalMedia(media.of(project));
        List<String> tracks = terms.tracks().namesIn(snapshot.project());
        String cmml = cmml(originals.pin(PublicDocument.of(snapshot.project().document(), tracks)));
        Document document = Cmml.read(cmml, new Problems());
        Publication before = of(project);
        String slug = wantedSlug != null
                ? wantedSlug
                : before != null
                        ? before.slug()
                        : Slugs.propose(
                                document.head().title().text(),
                                terms.visibility(),
                                wanted -> new SlugStore(database).isReservedForAnother(wanted, project));
        long now = Math.max(System.currentTimeMillis(), before == null ? 0 : before.published() + 1);
        Publication publication = new Publication(project, slug, terms.visibility(), snapshot.sequence(), now);
        // A live publication may come before any media.
        if (!terms.live() || !originals.sourcesOf(document).isEmpty()) {
            requireBuildable(publication, document, originals);
        }
        database.change(handle -> store(handle, publication, cmml, terms));
        listeners.forEach(listener -> listener.accept(project));
        return publication;
    }

    /** The length of a publication's media, which is measured once. Null if it has none that can be read. */
    public @Nullable Long millisOf(String project) {
        Long known = database.read(handle -> handle.select(
                                "SELECT millis FROM publications WHERE project = ? AND millis IS NOT NULL", project)
                        .mapTo(Long.class)
                        .findOne())
                .orElse(null);
        Publication publication = known == null ? of(project) : null;
        if (publication == null) {
            return known;
        }
        try {
            long millis = recordingOf(publication, documentOf(publication))
                    .summary()
                    .duration()
                    .toTicks(1000);
            database.execute(
                    "UPDATE publications SET millis = ? WHERE project = ? AND published = ?",
                    millis,
                    project,
                    publication.published());
            return millis;
        } catch (InputException unreadable) {
            return null;
        }
    }

    /** Null if the project is not published. */
    @Nullable
    TrackChoice tracksOf(String project) {
        return database.read(handle -> handle.select(
                                "SELECT tracks FROM publications WHERE project = ? AND tracks IS NOT NULL", project)
                        .mapTo(String.class)
                        .findOne())
                .map(TrackChoice::fromJson)
                .orElse(null);
    }

    /** Whether the project's publication follows its present or next broadcast. */
    public boolean isLive(String project) {
        return database.read(
                        handle -> handle.select("SELECT COUNT(*) FROM live_publications WHERE project = ?", project)
                                .mapTo(Integer.class)
                                .one())
                > 0;
    }

    /** Deletes the repacked media that no publication is made of. That of the media folder is made again when it is asked for. */
    public void discardUnusedMedia() {
        List<RecordingSpec> used = new ArrayList<>();
        all().forEach(publication -> TaskScheduler.attempt("read a publication", () -> {
            Document document = documentOf(publication);
            used.add(specOf(publication, Document.EMPTY.withStream(document.stream())));
        }));
        recordings.keepMediaOf(used);
    }

    public void unpublish(String project) {
        database.execute("DELETE FROM publications WHERE project = ?", project);
        listeners.forEach(listener -> listener.accept(project));
    }

    /** Whether publishing again would change nothing. Comments and the like move only the sequence on. */
    boolean isCurrent(Publication publication, Snapshot now) {
        OriginalMedia originals = new OriginalMedia(media.of(publication.project()));
        Document published = originals.pin(documentOf(publication));
        TrackChoice choice = tracksOf(publication.project());
        Document whole = now.project().document();
        List<String> tracks =
                choice != null && choice.named() ? choice.namesIn(now.project()) : TrackFilter.visible(whole);
        Document latest = originals.pin(PublicDocument.of(whole, tracks));
        return now.sequence() == publication.sequence()
                ? srcs(latest).equals(srcs(published))
                : cmml(latest).equals(cmml(published));
    }

    private static List<String> srcs(Document document) {
        return document.stream().imports().stream().map(Import::src).toList();
    }

    static String cmml(Document document) {
        return Cmml.write(document, CmmlVersion.V3_1, new Problems());
    }

    private void requireBuildable(Publication publication, Document document, OriginalMedia originals) {
        for (Import element : document.stream().imports()) {
            if (!originals.files().isEmpty() && originals.sourceOf(element) == null) {
                throw HttpError.conflict("the media \"" + element.src() + "\" has not been uploaded");
            }
        }
        try {
            Schedule.of(document);
            PublishedRecording published = recordingOf(publication, document);
            if (!published.hasMedia()) {
                throw HttpError.conflict("the project's media has not been uploaded");
            }
            published.annodex();
        } catch (InputException e) {
            // The files are opened by number, which is no name to give to ffmpeg.
            throw HttpError.conflict(
                    "the project cannot be published: " + e.reason().replaceFirst(" -i \\d+ ", " -i INPUT "));
        }
    }

    private PublishedRecording recordingOf(Publication publication, Document document) {
        return recordings.of(specOf(publication, document));
    }

    private RecordingSpec specOf(Publication publication, Document document) {
        return new RecordingSpec(
                prefix() + "/" + publication.slug(),
                publication.version(),
                document,
                new OriginalMedia(media.of(publication.project())).sourcesOf(document),
                publication.visibility(),
                publication.published());
    }

    private static void store(Handle handle, Publication publication, String cmml, Terms terms) {
        handle.execute("DELETE FROM publications WHERE project = ?", publication.project());
        int added = handle.execute(
                "INSERT INTO publications (project, slug, listed, signed_in, sequence, published, document, tracks)"
                        + " VALUES (?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING",
                publication.project(),
                publication.slug(),
                publication.visibility().listedFlag(),
                publication.visibility().signedInFlag(),
                publication.sequence(),
                publication.published(),
                cmml,
                terms.tracks().toJson());
        if (added == 0 || !SlugStore.reserve(handle, publication.slug(), publication.project(), terms.publisher())) {
            throw HttpError.conflict("the address \"" + publication.slug() + "\" is taken");
        }
        if (terms.live()) {
            handle.execute(
                    "INSERT INTO live_publications (project, publisher) VALUES (?, ?)",
                    publication.project(),
                    terms.publisher());
        }
    }

    private @Nullable Publication select(String condition, String value) {
        return database.read(handle -> handle.select(SELECT + condition, value)
                        .map(PublicationStore::row)
                        .findOne())
                .orElse(null);
    }

    private static Publication row(ResultSet row, StatementContext context) throws SQLException {
        return new Publication(
                row.getString("project"),
                row.getString("slug"),
                PublicationVisibility.of(row),
                row.getInt("sequence"),
                row.getLong("published"));
    }
}

package dev.anxstudio.server.publish;

import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.publish.delivery.PublicationVisibility;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The collections that have a page. Each request looks its slug up anew, so a change holds at once on every node. */
public record CollectionPublicationStore(Database database) {
    /** A project of a collection, with its publication's visibility; that is null if it is not published. */
    record ProjectState(String id, String title, @Nullable PublicationVisibility visibility) {}

    public @Nullable CollectionPublication at(String slug) {
        return Slugs.isValid(slug) ? one("slug = ?", slug) : null;
    }

    public @Nullable CollectionPublication of(String collection) {
        return one("collection = ?", collection);
    }

    /** That of the collection which holds the project published at a path such as {@code p/talk}. */
    public @Nullable CollectionPublication holding(String path) {
        return path.startsWith("p/")
                ? one(
                        "collection IN (SELECT p.collection FROM projects p JOIN publications b ON b.project = p.id WHERE b.slug = ?)",
                        path.substring("p/".length()))
                : null;
    }

    public List<CollectionPublication> all() {
        return select("1 = 1");
    }

    /** Those that are listed for someone with or without an account. */
    public List<CollectionPublication> listed(boolean account) {
        return select(account ? "listed = 1 OR signed_in = 1" : "listed = 1");
    }

    public void unpublish(String collection) {
        database.execute("DELETE FROM collection_publications WHERE collection = ?", collection);
    }

    /** Without a title or a slug, a page keeps the one it has, or gets one from the collection's name. */
    void publish(
            String collection,
            PublicationVisibility visibility,
            @Nullable String wantedSlug,
            @Nullable String wantedTitle,
            String publisher) {
        CollectionPublication before = of(collection);
        String title = wantedTitle != null ? wantedTitle : before != null ? before.title() : nameOf(collection);
        String slug = wantedSlug != null
                ? wantedSlug
                : before != null
                        ? before.slug()
                        : Slugs.propose(
                                title,
                                visibility,
                                wanted ->
                                        new SlugStore(database).isReservedForAnother(reservation(wanted), collection));
        database.change(handle -> {
            handle.execute("DELETE FROM collection_publications WHERE collection = ?", collection);
            int added = handle.execute(
                    "INSERT INTO collection_publications (collection, slug, title, listed, signed_in)"
                            + " VALUES (?, ?, ?, ?, ?) ON CONFLICT DO NOTHING",
                    collection,
                    slug,
                    title,
                    visibility.listedFlag(),
                    visibility.signedInFlag());
            if (added == 0 || !SlugStore.reserve(handle, reservation(slug), collection, publisher)) {
                throw HttpError.conflict("the address \"" + slug + "\" is taken");
            }
        });
    }

    /** Its projects that are not in the trash, the oldest first. */
    List<ProjectState> projectsOf(String collection) {
        return database.read(handle -> handle.select(
                        "SELECT p.id, p.title, b.slug, b.listed, b.signed_in FROM projects p"
                                + " LEFT JOIN publications b ON b.project = p.id"
                                + " WHERE p.collection = ? AND p.trashed IS NULL ORDER BY p.created, p.id",
                        collection)
                .map((row, context) -> new ProjectState(
                        row.getString("id"),
                        row.getString("title"),
                        row.getString("slug") == null ? null : PublicationVisibility.of(row)))
                .list());
    }

    /** A collection and a recording may have the same slug. */
    private static String reservation(String slug) {
        return CollectionPublication.PREFIX + slug;
    }

    private String nameOf(String collection) {
        return database.read(handle -> handle.select("SELECT name FROM collections WHERE id = ?", collection)
                        .mapTo(String.class)
                        .findOne())
                .orElseThrow(() -> HttpError.notFound("the collection has just been deleted"));
    }

    private @Nullable CollectionPublication one(String condition, String value) {
        return select(condition, value).stream().findFirst().orElse(null);
    }

    private List<CollectionPublication> select(String condition, Object... values) {
        return database.read(handle -> handle.select(
                        "SELECT * FROM collection_publications WHERE " + condition + " ORDER BY slug", values)
                .map((row, context) -> new CollectionPublication(
                        row.getString("collection"),
                        row.getString("slug"),
                        row.getString("title"),
                        PublicationVisibility.of(row)))
                .list());
    }
}

package dev.anxstudio.server.publish;

import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.db.Secrets;
import org.jdbi.v3.core.Handle;

/** The slugs that have been published. Each stays with its project and its publisher, so that a citation never leads to someone else's recording. */
record SlugStore(Database database) {
    boolean isReservedForAnother(String slug, String project) {
        return database.read(handle -> handle.select(
                        "SELECT 1 FROM reserved_slugs WHERE slug_hash = ? AND project <> ?",
                        Secrets.hash(slug),
                        project)
                .mapTo(Integer.class)
                .findOne()
                .isPresent());
    }

    /** False if the slug is neither free, nor this project's, nor this person's. */
    static boolean reserve(Handle handle, String slug, String project, String person) {
        return handle.execute(
                        "INSERT INTO reserved_slugs (slug_hash, project, person) VALUES (?, ?, ?)"
                                + " ON CONFLICT (slug_hash) DO UPDATE SET project = excluded.project, person = excluded.person"
                                + " WHERE reserved_slugs.project = excluded.project OR reserved_slugs.person = excluded.person",
                        Secrets.hash(slug),
                        project,
                        person)
                > 0;
    }
}

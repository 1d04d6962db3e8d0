package dev.anxstudio.server.publish.poster;

import dev.anxstudio.server.db.Database;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** The stored posters. One goes with its publication, so none outlasts the media that it was taken from. */
record PosterStore(Database database) {
    private static final String AT_PATH =
            " FROM posters s JOIN publications b ON b.project = s.project WHERE b.slug = ?";
    private static final String PREFIX = "p/";

    /** False if the project is not published. */
    boolean put(String project, Poster poster) {
        return database.execute(
                        "INSERT INTO posters (project, content) SELECT project, ? FROM publications WHERE project = ?"
                                + " ON CONFLICT (project) DO UPDATE SET content = excluded.content",
                        Base64.getEncoder().encodeToString(poster.bytes()),
                        project)
                > 0;
    }

    boolean has(String path) {
        return select("s.project", path) != null;
    }

    @Nullable
    Poster find(String path) {
        String content = select("s.content", path);
        return content == null ? null : Poster.of(Base64.getDecoder().decode(content));
    }

    private @Nullable String select(String column, String path) {
        if (!path.startsWith(PREFIX)) {
            return null;
        }
        return database.read(handle -> handle.select("SELECT " + column + AT_PATH, path.substring(PREFIX.length()))
                        .mapTo(String.class)
                        .findOne())
                .orElse(null);
    }
}

package dev.anxstudio.server.publish.poster;

import dev.anxstudio.document.Clip;
import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.RangeResponse;
import dev.anxstudio.server.http.RouteRegistry;
import dev.anxstudio.server.publish.delivery.PublishedRecording;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Takes a publication's poster, and serves one for any public recording. */
public final class PosterRoutes {
    /** What follows the address of a recording's page. */
    public static final String SUFFIX = "/poster";

    private static final int MAX_BYTES = 2 << 20;

    private final PosterStore store;

    public PosterRoutes(Database database) {
        this.store = new PosterStore(database);
    }

    public void addTo(RouteRegistry routes) {
        routes.put(
                        "/api/projects/{project}/publication/poster",
                        Access.OWNER,
                        "Set the poster, until the project is published again")
                .body("image/*", "A JPEG or a PNG of up to 2 MiB, or its data: URI")
                .answersNothing()
                .to(this::put);
    }

    /** Whether the recording was given a poster of its own. */
    public boolean hasOwn(PublishedRecording published) {
        return store.has(published.path());
    }

    /** Sends its own poster, else the first picture that a clip holds, else a plain one. */
    public void send(Call call, PublishedRecording published) throws IOException {
        Poster poster = store.find(published.path());
        if (poster == null) {
            poster = fromClips(published);
        }
        if (poster == null) {
            poster = Poster.plain();
        }
        RangeResponse.of(poster.contentType(), poster.bytes()).send(call.context());
    }

    private static @Nullable Poster fromClips(PublishedRecording published) {
        for (Clip clip : published.document().clips()) {
            Poster poster =
                    clip.image() == null ? null : Poster.of(clip.image().src().getBytes(StandardCharsets.UTF_8));
            if (poster != null) {
                return poster;
            }
        }
        return null;
    }

    private void put(Call call) {
        Poster poster = Poster.of(call.bytes(MAX_BYTES));
        if (poster == null) {
            throw new HttpError(415, "a poster must be a JPEG or a PNG");
        }
        if (!store.put(call.project(), poster)) {
            throw HttpError.conflict("the project is not published");
        }
    }
}

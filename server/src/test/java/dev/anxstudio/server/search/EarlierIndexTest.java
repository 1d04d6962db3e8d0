package dev.anxstudio.server.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.db.Dialect;
import dev.anxstudio.testing.LocalServer;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a crawl found cannot be indexed again from its source, so its rows have to last through an upgrade. */
class EarlierIndexTest {
    @ParameterizedTest
    @EnumSource(Dialect.class)
    void whatTheFirstReleaseCrawledIsStillFound(Dialect dialect, @TempDir Path folder) {
        try (Database database = Database.connect(
                LocalServer.settings(folder, dialect, LocalServer.LIMITS, null).databaseUrl())) {
            database.migrate("3");
            database.execute(
                    "INSERT INTO cache_origins VALUES ('crawled:a', 'crawled', NULL, 'a', '', 'A', 1, 0, '1')");
            database.execute("INSERT INTO cache_clips (origin, clip_key, digest, clip_id, track, start_time, end_time,"
                    + " title, body, target, target_host, words, image)"
                    + " VALUES ('crawled:a', 'k', 0, '', 'default', 0, 1, '', 'A heron', '', '', 'a heron', '')");

            database.migrate("latest");

            SearchRequest request = new SearchRequest("heron", SearchFilter.NONE, null, 1, false, false);
            assertThat(new ClipSearch(database).find(request).page())
                    .extracting(result -> result.line().hit().body())
                    .containsExactly("A heron");
        }
    }
}

package dev.anxstudio.server.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.cmml.Cmml;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.Problems;
import dev.anxstudio.server.db.DataFolder;
import dev.anxstudio.server.db.Database;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The index changes between the ranking of a search's rows and the reading of them. */
class ReusedRowTest {
    @Test
    void aPrivateClipThatTakesARankedRowIsNotShown(@TempDir Path folder) throws IOException {
        try (Database database = Database.open(DataFolder.create(folder).sqliteUrl())) {
            IndexWriter indexWriter = new IndexWriter(database);
            indexWriter.put(new ClipOrigin(ClipOrigin.Kind.MEDIA, "talk", "media/talk", "", "1", 0), notes("heron"));
            long ranked = new IndexSearcher(database)
                    .find("heron", null, 1)
                    .page()
                    .get(0)
                    .hit()
                    .row();

            indexWriter.remove(ClipOrigin.Kind.MEDIA, "talk");
            database.execute("INSERT INTO projects (id, title, created, modified, sequence) VALUES ('p', '', 0, 0, 0)");
            indexWriter.put(new ClipOrigin(ClipOrigin.Kind.PROJECT, "p", "", "", "0", 0), notes("private"));

            String body = database.read(handle -> handle.select("SELECT body FROM cache_clips WHERE id = ?", ranked)
                    .mapTo(String.class)
                    .one());
            List<SearchHit> shown = database.read(handle -> IndexSearcher.hits(handle, List.of(ranked), null));
            assertThat(body).isEqualTo("private");
            assertThat(shown).isEmpty();
        }
    }

    private static Document notes(String text) {
        return Cmml.read(
                "<cmml><head><title/></head><clip start='0'><desc>" + text + "</desc></clip></cmml>", new Problems());
    }
}

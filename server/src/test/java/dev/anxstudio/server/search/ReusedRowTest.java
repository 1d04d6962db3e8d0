package dev.anxstudio.server.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.cmml.Cmml;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.Problems;
import dev.anxstudio.server.store.DataFolder;
import dev.anxstudio.server.store.Database;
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
            Catalogue catalogue = new Catalogue(database);
            catalogue.put(new Origin(Origin.Kind.MEDIA, "talk", "media/talk", "", "1", 0), notes("heron"));
            long ranked = new Search(database)
                    .find("heron", null, 1)
                    .page()
                    .get(0)
                    .hit()
                    .row();

            catalogue.remove(Origin.Kind.MEDIA, "talk");
            database.execute("INSERT INTO projects (id, title, created, modified, sequence) VALUES ('p', '', 0, 0, 0)");
            catalogue.put(new Origin(Origin.Kind.PROJECT, "p", "", "", "0", 0), notes("private"));

            String body = database.read(handle -> handle.select("SELECT body FROM cache_clips WHERE id = ?", ranked)
                    .mapTo(String.class)
                    .one());
            List<Hit> shown = database.read(handle -> Search.hits(handle, List.of(ranked), null));
            assertThat(body).isEqualTo("private");
            assertThat(shown).isEmpty();
        }
    }

    private static Document notes(String text) {
        return Cmml.read(
                "<cmml><head><title/></head><clip start='0'><desc>" + text + "</desc></clip></cmml>", new Problems());
    }
}

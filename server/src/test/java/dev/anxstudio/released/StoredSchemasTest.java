package dev.anxstudio.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.anxstudio.edit.item.ClipJson;
import dev.anxstudio.edit.item.CommentJson;
import dev.anxstudio.edit.item.DocumentJson;
import dev.anxstudio.edit.item.ItemJson;
import dev.anxstudio.edit.item.TrackJson;
import dev.anxstudio.edit.item.VocabularyJson;
import dev.anxstudio.server.db.Dialect;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.LocalServer;
import dev.anxstudio.testing.SampleRecording;
import dev.anxstudio.text.json.Json;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The schemas of snapshots and operations are written by hand, so they are held against the code that reads those. */
class StoredSchemasTest {
    private final ApiClient owner = LocalServer.shared(Dialect.SQLITE).newUser();
    private final SchemaCheck schemas =
            new SchemaCheck(owner.get("/api/openapi.json").json());

    @Test
    void eachKindOfItemHasExactlyItsFields() {
        Map<String, ItemJson<?>> items = Map.of(
                "StoredClip", new ClipJson(),
                "StoredTrack", new TrackJson(),
                "StoredVocabulary", new VocabularyJson(),
                "StoredComment", new CommentJson(),
                "StoredDocument", new DocumentJson());

        items.forEach((name, item) -> assertThat(
                        schemas.propertiesOf(schemas.component(name)).keySet())
                .as(name)
                .filteredOn(field -> !field.equals("key"))
                .containsExactlyInAnyOrderElementsOf(item.fieldNames()));
    }

    @Test
    void aSnapshotOfVersion2FollowsItsSchema() {
        String project = owner.newProject(SampleRecording.NOTES);
        owner.put(project + "/vocabularies/codes", Map.of("entries", List.of(Map.of("value", "nod"))))
                .ok();
        owner.put(project + "/tracks/gestures", Map.of("vocabulary", "codes", "kind", "notes", "participant", "Ann"))
                .ok();
        Json snapshot = owner.get(project + "/snapshot?v=2").ok().json();

        schemas.check("$", snapshot, schemas.component("StoredSnapshot"));
        assertThatThrownBy(() -> schemas.check("$", Json.of(Map.of("start", true)), schemas.component("StoredItem")))
                .isInstanceOf(AssertionError.class);
    }
}

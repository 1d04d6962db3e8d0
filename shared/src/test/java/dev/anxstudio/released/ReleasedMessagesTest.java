package dev.anxstudio.released;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.edit.sync.SyncMessage;
import dev.anxstudio.text.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Each WebSocket message of a release is still read, and is written again with every member that it had. A new release's
 * record needs a line added for each new message or member.
 */
class ReleasedMessagesTest {
    private static final String RECORD = "messages.txt";

    @Test
    void readsAndWritesEveryMember() throws IOException {
        List<String> current = new ArrayList<>();
        for (Path record : ReleaseRecords.named(RECORD)) {
            for (String line : Files.readAllLines(record)) {
                Json released = Json.parse(line);
                String written = SyncMessage.fromJson(line).toJson();

                assertContains(
                        Json.parse(written), released, released.get("type").asString());
                current.add(written);
            }
        }
        ReleaseRecords.writeCurrent(RECORD, current);
    }

    private static void assertContains(Json written, Json released, String path) {
        if (released.isObject() && written.isObject()) {
            released.members().forEach((name, value) -> {
                assertThat(written.members().keySet()).as(path).contains(name);
                assertContains(written.get(name), value, path + "." + name);
            });
        } else if (released.isArray() && written.isArray()) {
            // Release 0.1 could leave a clip's track out of a snapshot, and then showed it all the same.
            int implied = path.endsWith("snapshot.tracks") && released.items().isEmpty() ? 1 : 0;
            assertThat(written.items())
                    .as(path)
                    .hasSizeBetween(released.items().size(), released.items().size() + implied);
            for (int i = 0; i < released.items().size(); i++) {
                assertContains(written.items().get(i), released.items().get(i), path + "[" + i + "]");
            }
        } else {
            assertThat(written).as(path).isEqualTo(released);
        }
    }
}

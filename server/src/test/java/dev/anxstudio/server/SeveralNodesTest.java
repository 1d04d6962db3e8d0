package dev.anxstudio.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.edit.sync.PeerPosition;
import dev.anxstudio.server.db.ChangeEvent;
import dev.anxstudio.server.db.Dialect;
import dev.anxstudio.server.db.EventBus;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.Await;
import dev.anxstudio.testing.LiveEditor;
import dev.anxstudio.testing.LocalServer;
import dev.anxstudio.testing.SampleProject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two nodes on one PostgreSQL and one data folder. */
class SeveralNodesTest {
    private static LocalServer first;
    private static LocalServer second;

    private final ApiClient atFirst = first.newUser();
    private final ApiClient atSecond = atFirst.at(second.anonymous().url());
    private final String project = atFirst.newProject(SampleProject.CMML);

    @BeforeAll
    static void start(@TempDir Path data) {
        first = new LocalServer(LocalServer.settings(data, Dialect.POSTGRESQL, LocalServer.LIMITS, null));
        second = new LocalServer(first.settings());
    }

    @AfterAll
    static void stop() {
        first.close();
        second.close();
    }

    @Test
    void editsAndPresenceCrossOver() {
        try (LiveEditor ann = LiveEditor.join(atFirst, project)) {
            PeerPosition place = new PeerPosition(3, false, List.of("c0"));
            ann.moveTo(place);
            try (LiveEditor bob = LiveEditor.join(atSecond, project)) {
                Await.until(
                        "Bob sees Ann",
                        () -> bob.peers().stream().anyMatch(peer -> peer.place().equals(place)));
                Await.until("Ann sees Bob", () -> ann.peers().size() == 1);
                ann.edit(SampleProject.describe("c0", "the slow fox"));
                bob.edit(SampleProject.describe("c1", "farewell"));
                Await.until(
                        "each has both edits",
                        () -> Set.copyOf(List.of(ann.project(), bob.project())).size() == 1);
            }
            Await.until("Bob is gone", () -> ann.peers().isEmpty());
        }
    }

    @Test
    void whatOneNodeAcknowledgesTheOtherReads() {
        for (int i = 0; i < 10; i++) {
            (i % 2 == 0 ? atFirst : atSecond)
                    .patch(project + "/clips/c0", Map.of("text", "take " + i))
                    .ok();
            assertThat(SampleProject.texts(i % 2 == 0 ? atSecond : atFirst, project))
                    .contains("take " + i);
        }
    }

    @Test
    void anUploadGoesOnAtAnotherNode() {
        String upload = project + "/uploads/"
                + atFirst.post(project + "/uploads", Map.of("name", "a", "size", 6))
                        .string("id");
        atFirst.with("Upload-Offset", "0").patch(upload, "abc").ok();
        atSecond.with("Upload-Offset", "3").patch(upload, "def").ok();
        assertThat(atFirst.get(project + "/media/a").text()).isEqualTo("abcdef");
    }

    /** Nodes also look for themselves every few seconds, so the effects alone would not show that notices work. */
    @Test
    void editsAndRevocationsGoByNotify() {
        List<ChangeEvent> heard = Collections.synchronizedList(new ArrayList<>());
        String id = project.substring(project.lastIndexOf('/') + 1);
        try (EventBus third = new EventBus(first.database())) {
            third.listen(heard::add);
            Await.until("an edit's notice arrives", () -> {
                atFirst.post(project + "/clips", Map.of("start", 20)).ok();
                return heard.contains(new ChangeEvent(ChangeEvent.Kind.COMMITS, id, ""));
            });
            ApiClient.Reply link = atFirst.post(project + "/links", Map.of("role", "editor"));
            try (LiveEditor guest = LiveEditor.join(second.guest(link.string("url")), project)) {
                Await.until("the guest's arrival is told", () -> heard.remove(ChangeEvent.accessChanged(id)));
                atFirst.delete(project + "/links/" + link.string("id")).ok();
                assertThat(guest.awaitClosed().retry()).isFalse();
                Await.until("the revocation is told", () -> heard.contains(ChangeEvent.accessChanged(id)));
            }
        }
    }
}

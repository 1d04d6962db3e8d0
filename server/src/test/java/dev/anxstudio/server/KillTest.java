package dev.anxstudio.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.edit.Project;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.Await;
import dev.anxstudio.testing.ConcurrentWriters;
import dev.anxstudio.testing.LiveEditor;
import dev.anxstudio.testing.Postgres;
import dev.anxstudio.testing.RunningServer;
import dev.anxstudio.testing.SampleProject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real processes, killed under writes. */
@Tag("slow")
class KillTest {
    private static final int KILLS = 5;

    @TempDir
    private Path data;

    @Test
    void sigkillAgainAndAgainLosesNothingAcknowledged() throws Exception {
        Random random = new Random(7);
        RunningServer server = RunningServer.start(data);
        ApiClient owner = server.administrator("ann", "a long password");
        String project = owner.newProject(SampleProject.CMML);
        try (ConcurrentWriters writers = new ConcurrentWriters("ann", owner, project)) {
            for (int kill = 0; kill < KILLS; kill++) {
                writers.awaitProgress(5 + random.nextInt(40));
                server.close();
                Set<String> acknowledged = writers.acknowledged();
                server = RunningServer.start(data);
                assertThat(SampleProject.texts(owner.at(server.url()), project)).containsAll(acknowledged);
                writers.moveTo(server.url());
            }
            assertAgree(owner.at(server.url()), project, writers);
        } finally {
            server.close();
        }
    }

    @Test
    void twoNodesOutliveTheDeathOfOneAndOfTheDatabase() throws Exception {
        Postgres postgres = Postgres.separate();
        String database = postgres.newDatabase();
        try (RunningServer first = RunningServer.start(data, "--database", database);
                RunningServer second = RunningServer.start(data, "--database", database)) {
            ApiClient atFirst = first.administrator("ann", "a long password");
            ApiClient atSecond = atFirst.at(second.url());
            String project = atFirst.newProject(SampleProject.CMML);
            try (ConcurrentWriters ann = new ConcurrentWriters("ann", atFirst, project);
                    ConcurrentWriters bob = new ConcurrentWriters("bob", atSecond, project)) {
                ann.awaitProgress(20);
                bob.awaitProgress(20);
                first.close();
                ann.moveTo(second.url());
                ann.awaitProgress(20);

                postgres.crash();
                try {
                    atSecond.get("/healthz").ok();
                    atSecond.get("/readyz").problem(503);
                } finally {
                    postgres.start();
                }
                ann.awaitProgress(20);
                bob.awaitProgress(20);
                atSecond.get("/readyz").ok();
                assertAgree(atSecond, project, ann, bob);
            }
        }
    }

    private static void assertAgree(ApiClient api, String project, ConcurrentWriters... all) throws Exception {
        List<LiveEditor> editors = new ArrayList<>();
        for (ConcurrentWriters writers : all) {
            editors.add(writers.finish());
        }
        for (ConcurrentWriters writers : all) {
            assertThat(SampleProject.texts(api, project))
                    .doesNotHaveDuplicates()
                    .containsAll(writers.acknowledged());
        }
        Project stored = SampleProject.stored(api, project);
        Await.until(
                "the editors agree",
                () -> editors.stream().allMatch(editor -> editor.project().equals(stored)));
    }
}

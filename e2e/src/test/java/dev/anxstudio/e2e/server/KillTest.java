package dev.anxstudio.e2e.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.e2e.tools.Api;
import dev.anxstudio.e2e.tools.Await;
import dev.anxstudio.e2e.tools.LiveEditor;
import dev.anxstudio.e2e.tools.Postgres;
import dev.anxstudio.e2e.tools.RunningServer;
import dev.anxstudio.edit.Project;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real processes, killed under writes. */
class KillTest {
    private static final int KILLS = 5;

    @TempDir
    private Path data;

    @Test
    void sigkillAgainAndAgainLosesNothingAcknowledged() throws Exception {
        Random random = new Random(7);
        RunningServer server = RunningServer.start(data);
        Api owner = server.administrator("ann", "a long password");
        String project = owner.newProject(Talk.CMML);
        try (Writers writers = new Writers("ann", owner, project)) {
            for (int kill = 0; kill < KILLS; kill++) {
                writers.awaitProgress(5 + random.nextInt(40));
                server.close();
                Set<String> acknowledged = writers.acknowledged();
                server = RunningServer.start(data);
                assertThat(Talk.texts(owner.at(server.url()), project)).containsAll(acknowledged);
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
            Api atFirst = first.administrator("ann", "a long password");
            Api atSecond = atFirst.at(second.url());
            String project = atFirst.newProject(Talk.CMML);
            try (Writers ann = new Writers("ann", atFirst, project);
                    Writers bob = new Writers("bob", atSecond, project)) {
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

    private static void assertAgree(Api api, String project, Writers... all) throws Exception {
        List<LiveEditor> editors = new ArrayList<>();
        for (Writers writers : all) {
            editors.add(writers.finish());
        }
        for (Writers writers : all) {
            assertThat(Talk.texts(api, project)).doesNotHaveDuplicates().containsAll(writers.acknowledged());
        }
        Project stored = Talk.stored(api, project);
        Await.until(
                "the editors agree",
                () -> editors.stream().allMatch(editor -> editor.project().equals(stored)));
    }
}

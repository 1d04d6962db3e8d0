package dev.anxstudio.e2e.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.Cookie;
import dev.anxstudio.e2e.tools.Chromium;
import dev.anxstudio.e2e.tools.PackagedJar;
import dev.anxstudio.server.db.DataFolder;
import dev.anxstudio.testing.Anx;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.RunningServer;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The start page of someone who has 10,000 projects through 20 collections with 20 owners, on SQLite. Each project has 10
 * clips. The page is timed in Chromium against the jar, from the start of navigation until its 50 rows are there, with the
 * scripts in the browser's cache; the requests behind it are timed over HTTP. The projects are made once, and kept in the
 * benchmark folder.
 */
public final class StartPageBenchmark {
    private static final int PROJECTS = 10_000;
    private static final int COLLECTIONS = 20;
    private static final int CLIPS_EACH = 10;
    private static final int ROUNDS = 7;
    private static final String READER = "reader";

    private StartPageBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        DataFolder data = DataFolder.create(LongMedia.folder().resolve("start-page"));
        try (RunningServer server = PackagedJar.serveOptimised(data.root())) {
            String token = RunningServer.token(READER, data.root());
            ApiClient reader = new ApiClient(server.url()).withToken(token);
            if (reader.get("/api/collections").list("collections").isEmpty()) {
                fill(new ApiClient(server.url()), data);
            }
            assertThat(reader.get("/api/project-list").ok().json().get("total").asInt())
                    .isEqualTo(PROJECTS);
            MarkdownTable table = new MarkdownTable("At 10,000 projects", "Median", "Target");
            double page = timePage(server.url(), token);
            table.row("The start page", MarkdownTable.seconds(page), MarkdownTable.target("at most 1 s", page <= 1));
            for (String query :
                    List.of("sort=modified", "sort=title&offset=9950", "sort=owner", "title=interview+77")) {
                double seconds = Timings.medians(
                        ROUNDS,
                        () -> Timings.seconds(
                                () -> reader.get("/api/project-list?" + query).ok()))[0];
                table.row("`" + query + "`", MarkdownTable.seconds(seconds), "");
            }
            table.print();
        }
        System.exit(0);
    }

    private static void fill(ApiClient anonymous, DataFolder data) {
        String clips = IntStream.range(0, CLIPS_EACH)
                .mapToObj(i -> "<clip start='%d' end='%d'><desc>Utterance %d</desc></clip>".formatted(i, i + 1, i))
                .collect(Collectors.joining("", "<cmml>", "</cmml>"));
        for (int i = 0; i < COLLECTIONS; i++) {
            ApiClient owner = anonymous.withToken(Anx.run("token", "owner" + i, "--data", data.root())
                    .ok()
                    .text()
                    .strip());
            String id = owner.post("/api/collections", Map.of("name", "Collection " + i))
                    .string("id");
            owner.put("/api/collections/" + id + "/members/" + READER, Map.of("role", "editor"))
                    .ok();
            for (int number = i; number < PROJECTS; number += COLLECTIONS) {
                owner.post("/api/projects?collection=" + id + "&title=Interview+" + number, clips)
                        .ok();
            }
        }
    }

    private static double timePage(String url, String token) {
        try (BrowserContext context = Chromium.browser().newContext()) {
            context.addCookies(List.of(new Cookie("anx_session", token).setUrl(url)));
            Page page = context.newPage();
            return Timings.medians(ROUNDS, () -> {
                page.navigate("about:blank");
                page.navigate(url);
                Object millis = page.waitForFunction(
                                "() => document.querySelectorAll('.listed').length === 50 && performance.now()")
                        .jsonValue();
                return ((Number) millis).doubleValue() / 1000;
            })[0];
        }
    }
}

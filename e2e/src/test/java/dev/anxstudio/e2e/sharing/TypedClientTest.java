package dev.anxstudio.e2e.sharing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.e2e.tools.NpmPackages;
import dev.anxstudio.server.db.Dialect;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.LocalServer;
import dev.anxstudio.testing.Subprocess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The example in docs/projects.md, type-checked against a client made from a server's OpenAPI document, and run there. */
class TypedClientTest {
    /** Each marked line fails the check unless the types refuse it. */
    private static final String MISTAKES = """
            import createClient from "openapi-fetch";
            import type { paths } from "./anx.js";
            const api = createClient<paths>();
            const params = { path: { project: "p" } };
            // @ts-expect-error
            await api.GET("/api/nothing");
            // @ts-expect-error
            await api.POST("/api/projects/{project}/clips", { params, body: { start: true } });
            // @ts-expect-error
            (await api.GET("/api/projects/{project}/clips", { params })).data?.clips[0].nothing;
            """;

    private static final String CALL = """
            import { annotate } from "./example.js";
            console.log((await annotate(process.env.URL, process.env.TOKEN)).join("\\n"));
            """;

    @Test
    void theManualsExampleIsTypedAndRuns() throws IOException {
        ApiClient ann = LocalServer.shared(Dialect.SQLITE).newUser();
        Path programs = NpmPackages.folder().resolve("node_modules/.bin");
        Path folder = Files.createTempDirectory(NpmPackages.folder(), "client-");
        String manual = Files.readString(Path.of("../docs/projects.md"));
        Files.writeString(folder.resolve("example.ts"), manual.replaceFirst("(?s).*?```ts(.*?)```.*", "$1"));
        Files.writeString(folder.resolve("mistakes.ts"), MISTAKES);

        Subprocess.of(programs.resolve("openapi-typescript"), ann.url() + "/api/openapi.json", "-o", "anx.d.ts")
                .in(folder)
                .run()
                .ok();
        Subprocess.Result checked = Subprocess.of(
                        programs.resolve("tsc"),
                        "--strict",
                        "--skipDefaultLibCheck",
                        "--module",
                        "nodenext",
                        "example.ts",
                        "mistakes.ts")
                .in(folder)
                .run();
        assertThat(checked.exit()).as(checked.text()).isZero();
        Subprocess.Result run = Subprocess.of("node", "--input-type=module", "--eval", CALL)
                .with("URL", ann.url())
                .with("TOKEN", ann.post("/api/tokens", "").string("token"))
                .in(folder)
                .run()
                .ok();

        assertThat(run.text().lines()).containsExactly("1 s: Good morning", "12 s: Dolphins");
    }
}

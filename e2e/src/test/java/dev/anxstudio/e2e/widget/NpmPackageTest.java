package dev.anxstudio.e2e.widget;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.e2e.tools.NpmPackages;
import dev.anxstudio.e2e.tools.StaticHost;
import dev.anxstudio.testing.Subprocess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The package that {@code npm pack} makes, in somebody's Vite project. */
class NpmPackageTest {
    private static final String PAGE = """
            <!doctype html><html lang="de"><meta charset="utf-8"><title>Eine Seite</title>
            <script type="module" src="/main.ts"></script>
            <anx-player></anx-player>""";

    private static final String MAIN = """
            import "anx-player";
            const clips: AnxClip[] = document.querySelector("anx-player")!.clips;
            document.title = `${clips.length} clips`;
            """;

    private static final String TYPE_CHECK = """
            {"files": ["main.ts"], "compilerOptions": {"noEmit": true, "strict": true, "module": "preserve",
              "lib": ["es2022", "dom"], "skipDefaultLibCheck": true, "noUncheckedSideEffectImports": true}}""";

    /** Prints its address, and ends with the test's JVM at the latest. */
    private static final String DEVELOPMENT_SERVER = """
            const { createServer } = await import(process.argv[1]);
            const server = await createServer({logLevel: "silent", server: {host: "127.0.0.1", port: 0}});
            await server.listen();
            console.log(server.resolvedUrls.local[0]);
            process.stdin.on("end", () => process.exit()).resume();""";

    @TempDir
    static Path project;

    private static Path tools;

    @RegisterExtension
    final EmbeddingPage embed = new EmbeddingPage();

    @BeforeAll
    static void installThePackage() throws IOException {
        tools = NpmPackages.folder().resolve("node_modules");
        Files.writeString(project.resolve("package.json"), "{\"type\": \"module\"}");
        Files.writeString(project.resolve("index.html"), PAGE);
        Files.writeString(project.resolve("main.ts"), MAIN);
        Files.writeString(project.resolve("tsconfig.json"), TYPE_CHECK);
        String archive = run("npm", "pack", "--silent", StaticHost.SITE.resolve("player"));
        run("npm", "install", "--offline", "--no-audit", "--no-fund", "./" + archive);
    }

    @Test
    void hasEveryListedFileAndItsTypesAndDoesNothingOnAServer() throws IOException {
        Path installed = project.resolve("node_modules/anx-player");
        assertThat(Files.readAllLines(StaticHost.SITE.resolve("player/files.txt")))
                .contains("anx-player.js", "anx-extras.js", "words/de.js", "NOTICES.txt")
                .allSatisfy(name -> assertThat(installed.resolve(name)).isNotEmptyFile());

        run("node", tools.resolve("typescript/bin/tsc"), "--project", project);
        String imports = "require('anx-player'); import('anx-player'); import('anx-player/anx-player.mjs');";
        assertThat(run("node", "-e", imports)).isEmpty();
    }

    @Test
    void playsFromAProductionBuildUnderASubPath() {
        run("node", tools.resolve("vite/bin/vite.js"), "build", "--base=/talks/", "--outDir=public-html/talks");

        try (StaticHost site = StaticHost.serving(project.resolve("public-html"))
                .withHeader("Content-Security-Policy", "script-src 'self' 'wasm-unsafe-eval'")) {
            embed.page.navigate(site.url("talks/"));
            assertThat(site.requests()).noneMatch(path -> path.contains("anx-worker"));
            usesEveryKindOfFile();
        }
    }

    @Test
    void playsFromTheDevelopmentServer() throws IOException {
        Object vite = tools.resolve("vite/dist/node/index.js").toUri();
        Process server = Subprocess.of("node", "--input-type=module", "-e", DEVELOPMENT_SERVER, vite)
                .in(project)
                .start();
        try {
            embed.page.navigate(server.inputReader().readLine());
            usesEveryKindOfFile();
        } finally {
            server.destroy();
        }
    }

    /** Workers, a script in a worker with its WebAssembly, words, and a script that itself starts workers. */
    private void usesEveryKindOfFile() {
        assertThat(embed.page).hasTitle("0 clips");
        assertThat(embed.button("Einstellungen")).isVisible();

        ColouredMedia.image("red");
        load(ColouredMedia.anx("bundled.anx", ColouredMedia.NOTES, ColouredMedia.theora()));
        embed.until("p.clips.length == 4");
        embed.seek(3.5);
        embed.seesSecond(3);

        load(ColouredMedia.write("bundled.smil", "<smil><body><video src='bundled.anx'/></body></smil>"));
        embed.until("p.currentSrc.endsWith('.smil') && p.duration > 5");
    }

    private void load(String name) {
        embed.js("void (p.src = '" + embed.host.url(name) + "')");
    }

    private static String run(Object... command) {
        return Subprocess.of(command).in(project).run().ok().text().strip();
    }
}

package dev.anxstudio.e2e.tools;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The system's Chromium. {@code ANX_CHROMIUM} may name the program. */
public final class Chromium {
    /** Gives pages a made-up microphone, camera and screen, without asking. */
    public static final List<String> FAKE_DEVICES =
            List.of("--use-fake-device-for-media-stream", "--use-fake-ui-for-media-stream");

    private static Playwright playwright;
    private static Browser browser;

    private Chromium() {}

    /**
     * One browser for all tests, each of which makes a context of its own. It is Chromium's headless shell if that is
     * installed: the whole browser builds a window for each context, which costs more than most tests do.
     */
    public static synchronized Browser browser() {
        if (browser == null) {
            Path program = find("chromium-headless-shell").orElseGet(Chromium::executable);
            browser = type().launch(new BrowserType.LaunchOptions()
                    .setExecutablePath(program)
                    .setArgs(FAKE_DEVICES));
        }
        return browser;
    }

    /** For a test that launches a browser of its own, with a profile on disk. */
    public static synchronized BrowserType type() {
        if (playwright == null) {
            playwright = Playwright.create(
                    new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
            Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
        }
        return playwright.chromium();
    }

    /** The whole browser. */
    public static Path executable() {
        return find("chromium")
                .orElseThrow(() -> new IllegalStateException("Chromium is not installed; ./verify installs it"));
    }

    private static Optional<Path> find(String usualName) {
        String name = System.getenv().getOrDefault("ANX_CHROMIUM", usualName);
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder).resolve(name))
                .filter(Files::isExecutable)
                .findFirst();
    }
}

package dev.anxstudio.e2e.tools;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;

/** The system's Chromium, started once for all tests. Each test makes a context of its own. */
public final class Chromium {
    private static Playwright playwright;
    private static Browser browser;

    private Chromium() {}

    public static synchronized Browser browser() {
        if (browser == null) {
            browser = type().launch(new BrowserType.LaunchOptions().setExecutablePath(executable()));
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

    /** The program that {@code ANX_CHROMIUM} names, else {@code chromium} on the path. */
    public static Path executable() {
        String name = System.getenv().getOrDefault("ANX_CHROMIUM", "chromium");
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder).resolve(name))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(name + " is not installed; ./verify installs it"));
    }
}

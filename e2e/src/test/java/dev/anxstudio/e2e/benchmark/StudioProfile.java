package dev.anxstudio.e2e.benchmark;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ServiceWorkerPolicy;
import dev.anxstudio.cmml.Cmml;
import dev.anxstudio.document.Clip;
import dev.anxstudio.e2e.tools.Chromium;
import dev.anxstudio.e2e.tools.StaticHost;
import dev.anxstudio.io.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;

/** The studio in a Chromium with a profile on disk, since a private window keeps its storage in memory. */
final class StudioProfile implements AutoCloseable {
    private static final int PATIENCE_MS = 600_000;

    final BrowserContext context;
    final Page page;

    private final StaticHost host;
    private final Path profile;

    StudioProfile() throws IOException {
        host = StaticHost.serving(StaticHost.SITE);
        profile = Files.createTempDirectory(LongMedia.folder(), "profile");
        context = Chromium.type()
                .launchPersistentContext(
                        profile,
                        new BrowserType.LaunchPersistentContextOptions()
                                .setExecutablePath(Chromium.executable())
                                .setViewportSize(1920, 1080)
                                .setServiceWorkers(ServiceWorkerPolicy.BLOCK));
        context.setDefaultTimeout(PATIENCE_MS);
        page = context.pages().get(0);
        page.navigate(host.url(""));
    }

    /** Opens a project, and waits until its file, waveform and frame times have been stored. */
    void open(Path... files) {
        page.getByLabel("Open media").setInputFiles(files);
        page.locator(".save-state[data-icon=check]").waitFor();
        page.evaluate("""
                async () => {
                  const done = request => new Promise(resolve => request.onsuccess = () => resolve(request.result));
                  const database = await done(indexedDB.open('anx-studio'));
                  while (await done(database.transaction('media').objectStore('media').count()) < 3) {
                    await new Promise(resolve => setTimeout(resolve, 200));
                  }
                }""");
    }

    /** Makes a file a new project, and gives the seconds from a click on a button until Add clips is enabled. */
    double find(String button, Path file) {
        page.navigate(host.url(""));
        page.getByLabel("Open media").setInputFiles(file);
        page.locator(".save-state[data-icon=check]").waitFor();
        page.locator(".media-facts:not(:empty):not(:has-text('waveform'))").waitFor();
        return Timings.seconds(() -> {
            button(button).click();
            page.waitForFunction("document.querySelector('dialog .primary:enabled') !== null");
        });
    }

    /** Accepts what was found, and gives the project's clips as it exports them. */
    List<Clip> addClips() throws IOException {
        button("Add clips").click();
        button("Export").click();
        Locator cmml = page.getByRole(AriaRole.MENUITEM, new Page.GetByRoleOptions().setName("CMML"));
        return Cmml.read(
                        Files.readAllBytes(
                                page.waitForDownload(cmml.first()::click).path()),
                        new Problems())
                .clips();
    }

    /** A folder that is deleted with the profile. */
    Path scratch(String name) throws IOException {
        return Files.createDirectory(profile.resolve(name));
    }

    /** That of the open project's first file, in seconds. */
    double duration() {
        return ((Number) page.evaluate("document.querySelector('.pictures video').duration")).doubleValue();
    }

    private Locator button(String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    @Override
    public void close() throws IOException {
        context.close();
        host.close();
        try (var files = Files.walk(profile)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}

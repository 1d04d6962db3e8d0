package dev.anxstudio.e2e.benchmark;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ServiceWorkerPolicy;
import dev.anxstudio.e2e.tools.Chromium;
import dev.anxstudio.e2e.tools.StaticHost;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;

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

package dev.anxstudio.e2e.studio;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.ServiceWorkerPolicy;
import dev.anxstudio.e2e.tools.StaticHost;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** After one visit the studio needs no network. */
class OfflineTest extends StudioCase {
    private static final String CACHED = """
            async () => {
              await navigator.serviceWorker.ready;
              const cache = await caches.open((await caches.keys())[0]);
              return (await cache.keys()).map(request => new URL(request.url).pathname);
            }""";

    @Override
    Browser.NewContextOptions options() {
        return super.options().setServiceWorkers(ServiceWorkerPolicy.ALLOW);
    }

    @Test
    void worksWhollyOfflineFromOpeningAnMp4ToPlayingTheBuiltAnx() {
        studio.page.evaluate(CACHED);
        studio.page.close();
        host.cutOff(true);
        context.setOffline(true);

        StudioTab offline = newTab(host.url("site/"));
        offline.open(Recordings.mp4());
        offline.drag("default", 0, 4);
        offline.field("Description").fill("Made offline");
        Path built = offline.build();
        offline.button("Preview").click();

        Locator player = offline.page.locator("anx-player");
        offline.await("() => document.querySelector('anx-player')?.videoWidth === 160");
        player.evaluate("player => player.play()");
        offline.await("() => document.querySelector('anx-player').currentTime > 0.3");
        offline.await("() => document.querySelector('anx-player').clips[0]?.text === 'Made offline'");

        offline.page.navigate(host.url("site/index.html"));
        offline.open(built);
        offline.awaitPicture();
        offline.press("Space");
        offline.await("() => document.querySelector('.pictures video').currentTime > 0.3");
        assertThat(offline.clips()).containsExactly("default 0 4 Made offline");
    }

    @Test
    void theOfflineCopyHasEveryFileOfTheStudio() throws IOException {
        List<String> expected;
        try (var files = Files.walk(StaticHost.SITE)) {
            expected = files.filter(Files::isRegularFile)
                    .map(file -> "/site/"
                            + StaticHost.SITE.relativize(file).toString().replace('\\', '/'))
                    .filter(path -> !path.matches("/site/(player/.*|speech/.*|api/.*|sw\\.js)"))
                    .map(path -> path.replace("index.html", ""))
                    .toList();
        }
        assertThat((List<?>) studio.page.evaluate(CACHED)).map(Object::toString).containsAll(expected);
    }

    @Test
    void aNewReleaseIsUsedAtOnceKeepsTheProjectsAndIsThenThereOffline() throws IOException {
        Path overlay = Files.createDirectories(folder.resolve("release/site"));
        try (StaticHost changing = StaticHost.serving(overlay.getParent(), StaticHost.SITE.getParent())) {
            StudioTab tab = newTab(changing.url("site/"));
            tab.page.evaluate(CACHED);
            tab.open(Recordings.wav(), notes("a 1 2 Kept"));

            Files.writeString(
                    overlay.resolve("boot.js"),
                    Files.readString(StaticHost.SITE.resolve("boot.js")) + "self.release = 2;");
            tab.page.reload();
            tab.await(
                    "async () => self.release === 2 && (await (await caches.match('boot.js')).text()).includes('release')");
            changing.cutOff(true);
            tab.page.reload();

            tab.awaitSaved();
            assertThat(tab.page.evaluate("self.release")).isEqualTo(2);
            assertThat(tab.clips()).containsExactly("a 1 2 Kept");
        }
    }

    @Test
    void anUpdateWithASlowOrMissingFileIsNotTakenAndATabKeepsItsRelease() throws IOException {
        Path overlay = Files.createDirectories(folder.resolve("release/site/templates"))
                .getParent();
        try (StaticHost changing = StaticHost.serving(overlay.getParent(), StaticHost.SITE.getParent())) {
            StudioTab old = newTab(changing.url("site/"));
            old.await("() => navigator.serviceWorker.controller?.state === 'activated'");
            publish(overlay, 2);
            Runnable arrive = changing.holdBack("site/studio.js");
            old.page.reload();
            assertRelease(old, "none none none");

            arrive.run();
            StudioTab next = newTab(changing.url("site/"));
            next.page.waitForCondition(() -> {
                next.page.reload();
                return next.page.evaluate("self.release") != null;
            });
            assertRelease(next, "2 2 2");
            assertRelease(old, "none none none");

            publish(overlay, 3);
            changing.without("site/css/panels.css");
            assertRelease(newTab(changing.url("site/")), "2 2 2");
        }
    }

    /** Marks the page's script, a template and the worker with a release's number. */
    private static void publish(Path site, int release) throws IOException {
        Map<String, String> marks = Map.of(
                "boot.js", "self.release = %d;",
                "templates/start.html", "<!-- release %d -->",
                "worker.js", ";postMessage(%d);");
        for (var mark : marks.entrySet()) {
            String original = Files.readString(StaticHost.SITE.resolve(mark.getKey()));
            Files.writeString(
                    site.resolve(mark.getKey()),
                    original + "\n" + mark.getValue().formatted(release));
        }
        Files.writeString(site.resolve("worker-boot.js"), "importScripts('worker.js');");
    }

    private static void assertRelease(StudioTab tab, String expected) {
        assertThat(tab.button("Try the sample")).isVisible();
        assertThat(tab.page.evaluate("""
                async () => {
                  const template = await (await fetch('templates/start.html')).text();
                  const boot = await (await fetch('worker-boot.js')).text();
                  const worker = boot.includes('main') ? 'none'
                    : await new Promise(resolve => new Worker('worker-boot.js').onmessage = event => resolve(event.data));
                  return [self.release ?? 'none', template.match(/release (\\d)/)?.[1] ?? 'none', worker].join(' ');
                }""")).isEqualTo(expected);
    }

    @Test
    void chromiumOffersToInstallIt() {
        useProfileOnDisk();

        assertThat(studio.button("Install")).isVisible();
    }
}

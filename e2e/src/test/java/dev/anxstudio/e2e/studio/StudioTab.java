package dev.anxstudio.e2e.studio;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import dev.anxstudio.cmml.Cmml;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.e2e.tools.TransientText;
import dev.anxstudio.io.Problems;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** One tab of the studio, used as a person uses it: by its labels, the mouse and the keys. */
final class StudioTab {
    /** Chromium silently drops a page's further downloads once it has had this many within a second. */
    private static final int DOWNLOADS_PER_SECOND = 10;

    final Page page;

    private final Path downloads;
    private final Deque<Long> downloadNanos = new ArrayDeque<>();

    StudioTab(Page page, Path downloads) {
        this.page = page;
        this.downloads = downloads;
    }

    /** Makes a project from the start page. */
    void open(Path... files) {
        page.getByLabel("Open media").setInputFiles(files);
        awaitSaved();
    }

    void awaitSaved() {
        assertThat(page.locator(".save-state")).hasText("Saved");
    }

    /** Waits until the recording can be played and shows the frame that was last sought. */
    void awaitPicture() {
        await("() => [...document.querySelectorAll('.pictures video')].some(v => v.readyState >= 2 && !v.seeking)");
    }

    void await(String condition) {
        page.waitForCondition(() -> Boolean.TRUE.equals(page.evaluate(condition)));
    }

    /** How many records one of the browser's stores holds. Those of {@code media} are files and analyses of files. */
    int records(String store) {
        return (int) page.evaluate("""
                store => new Promise(resolve => indexedDB.open('anx-studio').onsuccess = event =>
                  event.target.result.transaction(store).objectStore(store).count().onsuccess =
                    counted => resolve(counted.target.result))""", store);
    }

    /** Drops a file on the page. */
    void drop(Path file) throws IOException {
        Object transfer = page.evaluateHandle(
                """
                ([name, base64]) => {
                  const transfer = new DataTransfer();
                  transfer.items.add(new File([Uint8Array.from(atob(base64), c => c.charCodeAt(0))], name));
                  return transfer;
                }""",
                List.of(file.getFileName().toString(), Base64.getEncoder().encodeToString(Files.readAllBytes(file))));
        page.locator("main").dispatchEvent("drop", Map.of("dataTransfer", transfer));
    }

    Locator role(AriaRole role, String name) {
        return page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    Locator button(String name) {
        return role(AriaRole.BUTTON, name);
    }

    Locator field(String label) {
        return role(AriaRole.TEXTBOX, label);
    }

    Locator choice(String label) {
        return role(AriaRole.COMBOBOX, label);
    }

    Locator toasts() {
        return page.getByLabel("Notices");
    }

    /** Runs the action, and waits for a notice of the kind that goes by itself. */
    void awaitNotice(String text, Runnable action) {
        TransientText.await(page, "#toasts", text, action);
    }

    Locator status() {
        return page.locator(".timeline-status");
    }

    void showTab(String name) {
        role(AriaRole.TAB, name).click();
    }

    /** Opens a group of the inspector. */
    void expand(String group) {
        page.locator("summary:visible", new Page.LocatorOptions().setHasText(group))
                .first()
                .click();
    }

    void pick(String menuItem) {
        page.getByRole(AriaRole.MENUITEM, new Page.GetByRoleOptions().setName(menuItem))
                .first()
                .click();
    }

    /** Presses keys, which are separated by spaces. */
    void press(String keys) {
        for (String key : keys.split(" ")) {
            page.keyboard().press(key);
        }
    }

    void type(String text) {
        page.keyboard().type(text);
    }

    /** Types into a field that commits on Enter. */
    void enter(String label, String text) {
        field(label).fill(text);
        field(label).press("Enter");
    }

    void goTo(String time) {
        enter("Playhead", time);
    }

    /** The playhead, in seconds, while times show as npt. */
    double position() {
        String[] parts = field("Playhead").inputValue().split(":");
        return Integer.parseInt(parts[0]) * 3600 + Integer.parseInt(parts[1]) * 60 + Double.parseDouble(parts[2]);
    }

    /** The timeline once a frame has given it its size. Until then, a point on it has no time or track. */
    private Locator timeline() {
        return page.locator(".timeline[style*='--lanes-top']");
    }

    private BoundingBox surface() {
        return timeline().locator(".surface").boundingBox();
    }

    /** The window's x for a time, while the timeline shows all of one of the {@link Recordings}. */
    double x(double seconds) {
        BoundingBox box = surface();
        return box.x + box.width * seconds / Recordings.SECONDS;
    }

    /** The window's y for a track's first row. */
    double y(String track) {
        return timeline().locator(button(track)).boundingBox().y + 17;
    }

    double waveformY() {
        return surface().y + 50;
    }

    void click(String track, double seconds) {
        page.mouse().click(x(seconds), y(track));
    }

    void drag(double fromX, double fromY, double toX, double toY) {
        page.mouse().move(fromX, fromY);
        page.mouse().down();
        page.mouse().move(toX, toY, new Mouse.MoveOptions().setSteps(3));
        page.mouse().up();
    }

    void drag(String track, double from, double to) {
        drag(x(from), y(track), x(to), y(track));
    }

    Path download(Runnable action) {
        if (downloadNanos.size() == DOWNLOADS_PER_SECOND) {
            long oldest = downloadNanos.remove();
            page.waitForCondition(() -> System.nanoTime() - oldest > TimeUnit.SECONDS.toNanos(1));
        }
        Download download = page.waitForDownload(action);
        downloadNanos.add(System.nanoTime());
        Path file = downloads.resolve("downloads").resolve(download.suggestedFilename());
        download.saveAs(file);
        return file;
    }

    Path build() {
        return download(() -> button("Build .anx").click());
    }

    Path export(String menuItem) {
        return download(() -> {
            press("Control+e");
            pick(menuItem);
            // With several tracks it asks which, and its own choice is taken.
            Locator confirm = page.locator("dialog:has(.track-boxes) .primary");
            if (confirm.count() > 0) {
                confirm.click();
            }
        });
    }

    /** The project as it exports. */
    Document document() {
        try {
            return Cmml.read(Files.readAllBytes(export("CMML")), new Problems());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Each clip as {@code "track start end text"}, with the times to a tenth of a second. */
    List<String> clips() {
        return describe(document());
    }

    static List<String> describe(Document document) {
        List<String> lines = new ArrayList<>();
        for (Clip clip : document.clips()) {
            String end = clip.end() == null ? "-" : clip.end().value().toDecimal(1);
            lines.add((clip.track() + " " + clip.start().value().toDecimal(1) + " " + end + " " + clip.text()).strip());
        }
        return lines;
    }
}

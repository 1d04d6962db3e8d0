package dev.anxstudio.e2e.benchmark;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import dev.anxstudio.testing.Ffmpeg;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The editor at 1920 by 1080 with three hours of H.264 and AAC and 10,000 clips on four tracks, driven by real keys and
 * wheel turns once the waveform is cached.
 *
 * <p>Opening runs from the click on the project until the frame with its clips has been rendered. An edit runs from the
 * key's own timestamp until the next frame has been rendered, so it includes the wait for that frame. A frame of
 * scrolling or zooming is the page's work for it: the wheel's handler, and from the frame's start until its script,
 * layout and painting are done. Memory is the peak resident size of the tab's process, workers and first analysis
 * included, from Linux's {@code /proc}.
 */
public final class StudioBenchmark {
    private static final int SECONDS = 3 * LongMedia.HOUR;
    private static final int CLIPS = 10_000;
    private static final int TRACKS = 4;
    private static final int OPENINGS = 20;

    /** A message posted during a frame arrives once that frame has been rendered. */
    private static final String PROBES = """
            () => {
              const rendered = () => new Promise(resolve => requestAnimationFrame(() => {
                const began = performance.now();
                const channel = new MessageChannel();
                channel.port1.onmessage = () => resolve({began, ended: performance.now()});
                channel.port2.postMessage(0);
              }));
              addEventListener('keydown', event => self.last = rendered().then(frame => frame.ended - event.timeStamp), true);
              let turned, handling;
              addEventListener('wheel', () => {
                turned = performance.now();
                self.last = rendered().then(frame => handling + frame.ended - frame.began);
              }, true);
              addEventListener('wheel', () => handling = performance.now() - turned);
              addEventListener('click', event => self.last = (async () => {
                while (!document.querySelector('.track-count')) await rendered();
                return (await rendered()).ended - event.timeStamp;
              })(), true);
            }""";

    private final StudioProfile studio;
    private final Page page;
    private final MarkdownTable table =
            new MarkdownTable("3 hours, 10,000 clips", "Median", "95th percentile", "Target");

    private StudioBenchmark(StudioProfile studio) {
        this.studio = studio;
        this.page = studio.page;
    }

    public static void main(String[] args) throws IOException {
        try (StudioProfile studio = new StudioProfile()) {
            new StudioBenchmark(studio).run();
        }
        System.exit(0);
    }

    private void run() throws IOException {
        Path media = LongMedia.folder().resolve("three-hours.mp4");
        if (!Files.exists(media)) {
            Ffmpeg.run("-i", LongMedia.tenHourMp4(), "-c", "copy", "-t", SECONDS, media)
                    .ok();
        }
        Path notes = notes();
        double analysis = Timings.seconds(() -> studio.open(media, notes));
        page.evaluate(PROBES);
        edits();
        frames();
        long peak = peakMemory();
        List<Double> openings = new ArrayList<>();
        for (int i = 0; i < OPENINGS; i++) {
            page.navigate(page.url().replaceAll("#.*", ""));
            page.evaluate(PROBES);
            openings.add(time(() -> page.locator(".project-name").click()));
        }
        report("Open the project", openings, 1000);
        table.row(
                "Peak memory of the tab",
                MarkdownTable.megabytes(peak),
                "",
                MarkdownTable.target("500 MB", peak < 500e6));
        table.row("First opening, until the whole waveform is stored", MarkdownTable.seconds(analysis), "", "");
        table.print();
    }

    private void edits() {
        List<Double> times = new ArrayList<>();
        page.keyboard().press("ArrowDown");
        for (String tab : List.of("Clip", "List")) {
            page.locator("#tab-" + tab).click();
            page.locator(".surface").press("Enter");
            for (char letter : "the quick brown fox jumps over the lazy dog".toCharArray()) {
                times.add(time(() -> page.keyboard().press(String.valueOf(letter))));
            }
            page.keyboard().press("Escape");
            for (int i = 0; i < 5; i++) {
                page.keyboard().press("ArrowDown");
                page.keyboard().press("Shift+ArrowRight");
                for (String key : List.of(".", "s", "Delete", "Control+z")) {
                    times.add(time(() -> page.keyboard().press(key)));
                }
            }
        }
        report("An edit on screen", times, 50);
    }

    /** Zooms from everything to single frames and back, and scrolls at each step. */
    private void frames() {
        BoundingBox box = page.locator(".surface").boundingBox();
        page.mouse().move(box.x + box.width / 2, box.y + 50);
        List<Double> zooming = new ArrayList<>();
        List<Double> scrolling = new ArrayList<>();
        for (int step = 0; step < 120; step++) {
            int turn = step < 60 ? -60 : 60;
            page.keyboard().down("Control");
            zooming.add(time(() -> page.mouse().wheel(0, turn)));
            page.keyboard().up("Control");
            scrolling.add(time(() -> page.mouse().wheel(turn, 0)));
        }
        report("A frame of zooming", zooming, 16);
        report("A frame of scrolling", scrolling, 16);
    }

    private double time(Runnable input) {
        page.evaluate("() => { self.last = null; }");
        input.run();
        Object millis = page.evaluate(
                "async () => { while (!self.last) await new Promise(requestAnimationFrame); return self.last; }");
        return ((Number) millis).doubleValue();
    }

    private void report(String what, List<Double> millis, int target) {
        List<Double> sorted = millis.stream().sorted().toList();
        double slow = sorted.get((int) Math.ceil(0.95 * sorted.size()) - 1);
        table.row(
                what,
                MarkdownTable.seconds(sorted.get(sorted.size() / 2) / 1000),
                MarkdownTable.seconds(slow / 1000),
                MarkdownTable.target(target + " ms", slow <= target));
    }

    /** The largest renderer is the tab's. */
    private long peakMemory() throws IOException {
        CDPSession browser = studio.context.browser().newBrowserCDPSession();
        long peak = 0;
        for (JsonElement element : browser.send("SystemInfo.getProcessInfo").getAsJsonArray("processInfo")) {
            JsonObject process = element.getAsJsonObject();
            if (process.get("type").getAsString().equals("renderer")) {
                for (String line :
                        Files.readAllLines(Path.of("/proc", process.get("id").getAsString(), "status"))) {
                    peak = line.startsWith("VmHWM")
                            ? Math.max(peak, 1024 * Long.parseLong(line.replaceAll("\\D", "")))
                            : peak;
                }
            }
        }
        return peak;
    }

    private static Path notes() throws IOException {
        StringBuilder cmml = new StringBuilder("<cmml><head><title>Three hours</title></head>\n");
        for (int i = 0; i < CLIPS; i++) {
            double start = (double) i * SECONDS / CLIPS;
            cmml.append(String.format(
                    Locale.ROOT,
                    "<clip track=\"speaker-%d\" start=\"%.3f\" end=\"%.3f\"><desc>Turn %d, with about as many words as"
                            + " someone says in four seconds</desc></clip>%n",
                    i % TRACKS,
                    start,
                    start + 4,
                    i));
        }
        return Files.writeString(LongMedia.folder().resolve("ten-thousand.cmml"), cmml + "</cmml>");
    }
}

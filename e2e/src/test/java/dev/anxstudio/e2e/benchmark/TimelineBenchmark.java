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
 * <p>{@link PageStopwatch} says what is timed. Memory is the peak resident size of the tab's process, workers and first analysis
 * included, from Linux's {@code /proc}.
 */
public final class TimelineBenchmark {
    private static final int SECONDS = 3 * LongMedia.HOUR;
    private static final int CLIPS = 10_000;
    private static final int TRACKS = 4;
    private static final int OPENINGS = 20;

    private final StudioProfile studio;
    private final Page page;
    private final PageStopwatch watch;
    private final MarkdownTable table =
            new MarkdownTable("3 hours, 10,000 clips", "Median", "95th percentile", "Target");

    private TimelineBenchmark(StudioProfile studio) {
        this.studio = studio;
        this.page = studio.page;
        watch = new PageStopwatch(page, table);
    }

    public static void main(String[] args) throws IOException {
        try (StudioProfile studio = new StudioProfile()) {
            new TimelineBenchmark(studio).run();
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
        edits();
        frames();
        long peak = peakMemory();
        List<Double> openings = new ArrayList<>();
        for (int i = 0; i < OPENINGS; i++) {
            openings.add(watch.opening());
        }
        watch.report("Open the project", openings, 1000);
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
                times.add(watch.key(String.valueOf(letter)));
            }
            page.keyboard().press("Escape");
            for (int i = 0; i < 5; i++) {
                page.keyboard().press("ArrowDown");
                page.keyboard().press("Shift+ArrowRight");
                for (String key : List.of(".", "s", "Delete", "Control+z")) {
                    times.add(watch.key(key));
                }
            }
        }
        watch.report("An edit on screen", times, 50);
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
            zooming.add(watch.time(() -> page.mouse().wheel(0, turn)));
            page.keyboard().up("Control");
            scrolling.add(watch.time(() -> page.mouse().wheel(turn, 0)));
        }
        watch.report("A frame of zooming", zooming, 16);
        watch.report("A frame of scrolling", scrolling, 16);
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

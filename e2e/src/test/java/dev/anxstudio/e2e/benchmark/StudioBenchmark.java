package dev.anxstudio.e2e.benchmark;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.Cookie;
import dev.anxstudio.e2e.tools.PackagedJar;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.RunningServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The editor at 1920 by 1080 with 100,000 clips in 10 tracks, of which four depend on others, and no media. The timeline
 * shows all of them. The project is first in this browser alone, and then on a server. {@link PageStopwatch} says what
 * is timed. Each kind of edit is checked to have happened.
 */
public final class StudioBenchmark {
    private static final int CLIPS_IN_TRACK = 10_000;
    private static final int OPENINGS = 3;
    private static final String TYPED = "the quick brown fox jumps over the lazy dog";

    /** A track, and after a slash the one that it depends on. */
    private static final List<String> TRACKS =
            List.of("A", "ft@A/A", "note@A/A", "B", "ft@B/B", "note@B/B", "C", "D", "E", "F");

    private final MarkdownTable table =
            new MarkdownTable("100,000 clips in 10 tracks", "Median", "95th percentile", "Target");

    private StudioBenchmark() {}

    public static void main(String[] args) throws IOException {
        StudioBenchmark benchmark = new StudioBenchmark();
        benchmark.local();
        benchmark.shared();
        benchmark.table.print();
        System.exit(0);
    }

    private void local() throws IOException {
        Path file = Files.writeString(LongMedia.folder().resolve("hundred-thousand.cmml"), cmml());
        try (StudioProfile studio = new StudioProfile()) {
            studio.page.getByLabel("Open media").setInputFiles(file);
            studio.page.locator(".save-state[data-icon=check]").waitFor();
            PageStopwatch watch = measure(studio.page, "Local");
            edits(studio.page, watch);
            scrolling(studio.page, watch);
        }
    }

    private void shared() throws IOException {
        try (StudioProfile studio = new StudioProfile();
                RunningServer server = PackagedJar.serveOptimised(studio.scratch("server"))) {
            ApiClient owner = server.administrator("owner", "correct horse");
            String project = owner.newProject(cmml());
            String[] cookie = owner.headers().get("Cookie").split("=", 2);
            studio.context.addCookies(List.of(new Cookie(cookie[0], cookie[1]).setUrl(server.url())));
            studio.page.navigate(server.url() + "/#project=" + project.substring(project.lastIndexOf('/') + 1));
            studio.page.locator(".sync-state:has-text('Live')").waitFor();
            measure(studio.page, "Shared");
        }
    }

    private PageStopwatch measure(Page page, String kind) {
        PageStopwatch watch = new PageStopwatch(page, table);
        List<Double> openings = new ArrayList<>();
        for (int i = 0; i < OPENINGS; i++) {
            openings.add(watch.opening());
        }
        watch.report(kind + ": opening", openings, 1500);
        page.locator(".surface").press("ArrowDown");
        page.locator("#tab-Clip").click();
        page.locator(".surface").press("Enter");
        watch.report(kind + ": a keystroke in the inspector", typing(page, watch), 33);
        page.locator("#tab-List").click();
        page.locator(".surface").press("Enter");
        List<Double> times = typing(page, watch);
        page.keyboard().press("Tab");
        times.addAll(typing(page, watch));
        watch.report(kind + ": a keystroke in the table, a translation too", times, 33);
        return watch;
    }

    private static List<Double> typing(Page page, PageStopwatch watch) {
        List<Double> times = new ArrayList<>();
        TYPED.chars().forEach(letter -> times.add(watch.key(Character.toString(letter))));
        if (!page.locator(":focus").inputValue().endsWith(TYPED)) {
            throw new IllegalStateException("the keys did not reach a text");
        }
        return times;
    }

    /** On clips with dependent ones, with the table in view. */
    private static void edits(Page page, PageStopwatch watch) {
        List<Double> times = new ArrayList<>();
        page.locator(".surface").press("PageUp");
        for (int round = 0; round < 3; round++) {
            for (String edit : List.of(". Move", "s Split", "Delete Delete", "n Add")) {
                String[] keyAndLabel = edit.split(" ", -1);
                for (String key : List.of("ArrowDown", "ArrowRight", "ArrowRight")) {
                    page.locator(".surface").press(key);
                }
                times.add(watch.key(keyAndLabel[0]));
                String undo = page.locator("[data-command=undo]").getAttribute("title");
                if (!undo.contains(keyAndLabel[1])) {
                    throw new IllegalStateException(keyAndLabel[1] + " did not happen: " + undo);
                }
                times.add(watch.key("Control+z"));
            }
        }
        watch.report("Making, moving, splitting or deleting a clip, or undoing that", times, 50);
    }

    private static void scrolling(Page page, PageStopwatch watch) {
        BoundingBox box = page.locator(".surface").boundingBox();
        page.mouse().move(box.x + box.width / 2, box.y + 50);
        List<Double> times = new ArrayList<>();
        for (int step = 0; step < 20; step++) {
            page.keyboard().down("Control");
            times.add(watch.time(() -> page.mouse().wheel(0, -60)));
            page.keyboard().up("Control");
            times.add(watch.time(() -> page.mouse().wheel(60, 0)));
        }
        watch.report("A frame of zooming or scrolling the timeline", times, 16);
    }

    private static String cmml() {
        StringBuilder head = new StringBuilder("<cmml><head><title>Corpus</title>" + meta("version", "1"));
        StringBuilder clips = new StringBuilder();
        for (String line : TRACKS) {
            String[] names = line.split("/", -1);
            head.append(meta("track", names[0]));
            if (names.length > 1) {
                head.append(meta("track.parent", names[1])).append(meta("track.relation", "association"));
            }
            double offset = 0.1 * (line.charAt(line.length() - 1) - 'A');
            for (int i = 0; i < CLIPS_IN_TRACK; i++) {
                double start = offset + 1.08 * i;
                clips.append(String.format(
                        Locale.ROOT,
                        "<clip track=\"%s\" start=\"%.3f\" end=\"%.3f\"><desc>Turn %d, with about as many words as"
                                + " someone says</desc></clip>%n",
                        names[0],
                        start,
                        start + 0.9,
                        i));
            }
        }
        return head + "</head>\n" + clips + "</cmml>";
    }

    private static String meta(String name, String content) {
        return "<meta name=\"anx." + name + "\" content=\"" + content + "\"/>";
    }
}

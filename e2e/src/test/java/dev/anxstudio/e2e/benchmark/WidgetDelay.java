package dev.anxstudio.e2e.benchmark;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.anxstudio.e2e.tools.Chromium;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.Await;
import dev.anxstudio.testing.Subprocess;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAccumulator;

/** How far the widget on a broadcast's public page is behind the source, and how long a new clip takes to reach it. */
final class WidgetDelay {
    private static final int ROUNDS = 10;
    private static final int SETTLING_MS = 10_000;
    private static final String ENCODER = "-nostdin -v quiet -progress - -stats_period 0.1 -re -f lavfi"
            + " -i testsrc2=s=320x180:r=25 -f lavfi -i sine -c:v libx264 -preset ultrafast -tune zerolatency -g 25 -c:a aac"
            + " -f matroska -cluster_time_limit 200 -method PUT -headers";

    private WidgetDelay() {}

    static void measure(String server, ApiClient owner, String project, String slug) {
        String authorization = "Authorization: " + owner.headers().get("Authorization");
        Process source = Subprocess.of(
                        "ffmpeg", List.of(ENCODER.split(" ")), authorization, server + project + "/broadcast")
                .start();
        LongAccumulator began = startOf(source);
        double[] behind = new double[ROUNDS];
        double[] clips = new double[ROUNDS];
        try (BrowserContext context = Chromium.browser().newContext()) {
            Await.until(
                    "the project is on air",
                    () -> owner.get(project + "/broadcast")
                                    .json()
                                    .get("present")
                                    .asDouble()
                            > 2);
            Page page = context.newPage();
            page.navigate(server + "/p/" + slug);
            page.locator("anx-player [part~=live]").click();
            page.waitForTimeout(SETTLING_MS);
            Locator player = page.locator("anx-player");
            player.evaluate("p => p.addEventListener('loadedclips', () => p.heardAt = Date.now())");
            for (int i = 0; i < ROUNDS; i++) {
                behind[i] = (number(player, "Date.now() - 1000 * p.currentTime") - began.get()) / 1000;
                Map<String, Object> clip = Map.of(
                        "start", Math.floor(number(player, "p.currentTime")), "track", "t" + i, "text", "Clip " + i);
                String arrived = "p => p.clips.some(c => c.text === 'Clip " + i + "')";
                long sent = System.currentTimeMillis();
                owner.post(project + "/clips", clip).ok();
                Await.until("the widget has the clip", () -> (boolean) player.evaluate(arrived));
                clips[i] = (number(player, "p.heardAt") - sent) / 1000;
                page.waitForTimeout(700);
            }
        } finally {
            source.destroyForcibly();
        }
        MarkdownTable table = new MarkdownTable("The widget", "Median", "Worst", "Target");
        addRow(table, "Behind the source", behind, 2.5);
        addRow(table, "A new clip arrives", clips, 1);
        table.print();
    }

    /** The time of day, in milliseconds, of the source's time 0: the earliest that any of its reports allows. */
    private static LongAccumulator startOf(Process source) {
        LongAccumulator began = new LongAccumulator(Math::min, Long.MAX_VALUE);
        Thread reader = new Thread(() -> source.inputReader()
                .lines()
                .filter(line -> line.matches("out_time_us=\\d+"))
                .forEach(line ->
                        began.accumulate(System.currentTimeMillis() - Long.parseLong(line.split("=", 2)[1]) / 1000)));
        reader.setUncaughtExceptionHandler((thread, sourceStopped) -> {});
        reader.setDaemon(true);
        reader.start();
        return began;
    }

    private static void addRow(MarkdownTable table, String name, double[] seconds, double target) {
        double worst = Arrays.stream(seconds).max().orElseThrow();
        table.row(
                name,
                MarkdownTable.seconds(Timings.median(seconds)),
                MarkdownTable.seconds(worst),
                MarkdownTable.target(target + " s", worst <= target));
    }

    private static double number(Locator player, String expression) {
        return ((Number) player.evaluate("p => " + expression)).doubleValue();
    }
}

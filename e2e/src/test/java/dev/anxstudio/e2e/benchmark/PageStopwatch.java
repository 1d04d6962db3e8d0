package dev.anxstudio.e2e.benchmark;

import com.microsoft.playwright.Page;
import java.util.List;

/**
 * Times the studio from within its page, so that the driver's round trips do not count. Opening runs from the click on
 * the project until the frame with its clips has been rendered. A key runs from its own timestamp until the next frame
 * has been rendered, so it includes the wait for that frame. A turn of the wheel is the page's work for it: its handler,
 * and from the frame's start until its script, layout and painting are done.
 */
final class PageStopwatch {
    /** A message posted during a frame arrives once that frame has been rendered. */
    private static final String PROBES = """
            () => {
              if (self.probed) return;
              self.probed = true;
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

    private final Page page;
    private final MarkdownTable table;

    /** The table has the columns of {@link #report}. */
    PageStopwatch(Page page, MarkdownTable table) {
        this.page = page;
        this.table = table;
    }

    /** The milliseconds of one click, key or turn of the wheel. */
    double time(Runnable input) {
        page.evaluate(PROBES);
        page.evaluate("() => { self.last = null; }");
        input.run();
        Object millis = page.evaluate(
                "async () => { while (!self.last) await new Promise(requestAnimationFrame); return self.last; }");
        return ((Number) millis).doubleValue();
    }

    double key(String name) {
        return time(() -> page.keyboard().press(name));
    }

    /** Goes to the start screen, and opens its only project. */
    double opening() {
        page.navigate(page.url().replaceAll("#.*", ""));
        return time(() -> page.locator(".project-name").click());
    }

    /** Adds a row: the work, the median, the 95th percentile and the target. */
    void report(String what, List<Double> millis, int target) {
        List<Double> sorted = millis.stream().sorted().toList();
        double slow = sorted.get((int) Math.ceil(0.95 * sorted.size()) - 1);
        table.row(
                what,
                MarkdownTable.seconds(sorted.get(sorted.size() / 2) / 1000),
                MarkdownTable.seconds(slow / 1000),
                MarkdownTable.target(target + " ms", slow <= target));
    }
}

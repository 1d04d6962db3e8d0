package dev.anxstudio.e2e.tools;

import com.microsoft.playwright.JSHandle;
import com.microsoft.playwright.Page;
import java.util.List;

/** Checks for a text that goes away by itself, such as a notice. The page watches for it, so no stall can miss it. */
public final class TransientText {
    private static final String WATCH = """
            ([selector, text]) => {
              const watch = {seen: false};
              const observer = new MutationObserver(() => {
                watch.seen = document.querySelector(selector)?.textContent.includes(text) === true;
                if (watch.seen) observer.disconnect();
              });
              observer.observe(document.body, {subtree: true, childList: true});
              return watch;
            }""";

    private TransientText() {}

    /** Runs the action, and waits until the element that the CSS selector names has held the text. */
    public static void await(Page page, String selector, String text, Runnable action) {
        JSHandle watch = page.evaluateHandle(WATCH, List.of(selector, text));
        action.run();
        page.waitForCondition(() -> (boolean) watch.evaluate("watch => watch.seen"));
    }
}

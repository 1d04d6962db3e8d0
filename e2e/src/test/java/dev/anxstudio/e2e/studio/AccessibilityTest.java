package dev.anxstudio.e2e.studio;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.AriaRole;
import dev.anxstudio.e2e.tools.Axe;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each screen, panel and kind of overlay, judged by axe-core. */
class AccessibilityTest extends StudioCase {
    private final List<String> violations = new ArrayList<>();

    @Test
    void axeReportsNothingInEitherTheme() {
        studio.button("Try the sample").click();
        studio.awaitSaved();
        studio.press("ArrowDown Shift+ArrowRight PageDown" + " Shift+ArrowRight".repeat(4) + " ]");
        studio.expand("Link");
        studio.expand("Lines and styles");
        studio.button("More about caption 1").click();
        studio.enter("End", "never");
        check("the inspector");
        studio.showTab("List");
        studio.press("Control+h Control+e");
        check("the list and a menu");
        studio.pick("CSV");
        check("the choice of tracks");
        studio.page.locator("dialog:has(.track-boxes) .primary").click();
        studio.showTab("Recording");
        check("the recording and a notice");
        studio.showTab("Source");
        assertThat(studio.page.getByLabel("Problems")).containsText("overlaps");
        check("the source");
        studio.press("Escape ?");
        check("a dialog");
        studio.press("Escape");
        studio.role(AriaRole.LINK, "All projects").click();
        assertThat(studio.role(AriaRole.LINK, "How tides work")).isVisible();
        check("the start page");

        assertThat(violations).isEmpty();
    }

    private void check(String where) {
        Axe.violations(studio.page).forEach(violation -> violations.add(where + ": " + violation));
    }
}

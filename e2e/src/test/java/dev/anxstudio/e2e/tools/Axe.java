package dev.anxstudio.e2e.tools;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.deque.html.axecore.results.Rule;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import java.util.ArrayList;
import java.util.List;

/** Judges a page without frames by axe-core. Its legacy mode spares the second page in which it would merge theirs. */
public final class Axe {
    /** The rules whose outcome depends on the theme. */
    private static final List<String> COLOUR_RULES = List.of("color-contrast", "link-in-text-block");

    private Axe() {}

    /** What is wrong with what shows now, in either theme. It leaves the page light. */
    public static List<String> violations(Page page) {
        List<String> violations = new ArrayList<>();
        for (ColorScheme scheme : List.of(ColorScheme.DARK, ColorScheme.LIGHT)) {
            page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(scheme));
            AxeBuilder axe = new AxeBuilder(page).setLegacyMode(true);
            for (Rule rule : (scheme == ColorScheme.DARK ? axe.withRules(COLOUR_RULES) : axe)
                    .analyze()
                    .getViolations()) {
                rule.getNodes()
                        .forEach(node -> violations.add(
                                scheme + " " + rule.getId() + ": " + node.getHtml() + node.getFailureSummary()));
            }
        }
        return violations;
    }
}

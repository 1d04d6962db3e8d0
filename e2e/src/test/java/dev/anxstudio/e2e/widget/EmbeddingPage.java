package dev.anxstudio.e2e.widget;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.TimeoutError;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import dev.anxstudio.e2e.tools.Chromium;
import dev.anxstudio.e2e.tools.StaticHost;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Somebody's page with the widget in it. The page is on one origin, under the content security policy that the manual
 * gives; the scripts and the recordings are on another. A test fails if the page throws or breaks that policy.
 */
final class EmbeddingPage implements BeforeEachCallback, AfterEachCallback {
    private static final int TIMEOUT_MS = Integer.getInteger("anx.timeout", 45_000);

    StaticHost host;
    Page page;

    private final List<String> faults = new ArrayList<>();
    private StaticHost site;
    private BrowserContext context;

    @Override
    public void beforeEach(ExtensionContext test) {
        host = StaticHost.serving(StaticHost.SITE, ColouredMedia.FOLDER);
        site = StaticHost.serving(ColouredMedia.FOLDER)
                .withHeader(
                        "Content-Security-Policy",
                        ("default-src 'none'; script-src HOST 'wasm-unsafe-eval'; worker-src blob:;"
                                        + " connect-src HOST blob:; media-src HOST blob: data:; img-src HOST data:")
                                .replace("HOST", host.url("")));
        context = Chromium.browser()
                .newContext(new Browser.NewContextOptions()
                        .setViewportSize(900, 700)
                        .setLocale("en-GB"));
        context.setDefaultTimeout(TIMEOUT_MS);
        PlaywrightAssertions.setDefaultAssertionTimeout(TIMEOUT_MS);
        page = context.newPage();
        page.onPageError(faults::add);
        page.onConsoleMessage(message -> {
            if (message.text().contains("Content Security Policy")
                    && !message.text().contains("favicon")) {
                faults.add(message.text());
            }
        });
    }

    @Override
    public void afterEach(ExtensionContext test) {
        context.close();
        site.close();
        host.close();
        assertThat(faults).isEmpty();
    }

    /** Shows a page with this body, in which {@code @/} stands for the other origin. */
    void show(String body, String pageSuffix) {
        String html = """
                <!doctype html><html lang="en"><meta charset="utf-8"><title>A page</title>
                <script src="@/player/anx-player.js"></script>
                <main><h1>A page</h1>%s</main>""";
        ColouredMedia.write("page.html", html.formatted(body).replace("@/", host.url("")));
        page.navigate(site.url("page.html" + pageSuffix));
    }

    /** Embeds a file of the other origin, and waits for its first picture or sound. */
    void open(String src, String attributes) {
        embed(src, attributes);
        until("p.readyState >= 2");
    }

    void open(String src) {
        open(src, "");
    }

    void embed(String src, String attributes) {
        show("<anx-player src=\"@/" + src + "\" " + attributes + "></anx-player>", "");
    }

    /** Evaluates an expression in which {@code p} is the first widget, and awaits it. */
    Object js(String expression) {
        return page.evaluate(
                "async () => { const p = document.querySelector('anx-player'); return " + expression + " }");
    }

    double number(String expression) {
        return ((Number) js(expression)).doubleValue();
    }

    void until(String condition) {
        await(condition, () -> Boolean.TRUE.equals(js(condition)));
    }

    void await(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(TIMEOUT_MS);
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() > deadline) {
                throw new TimeoutError("Never came true: " + what + "\n" + faults + "\n"
                        + js("p && JSON.stringify([p.currentTime, p.duration, p.readyState, p.paused, p.error])"));
            }
            page.waitForTimeout(25);
        }
    }

    void seek(double seconds) {
        js("void (p.currentTime = " + seconds + ")");
        until("!p.seeking && p.readyState >= 2");
    }

    /** Collects the names of these events, in order, in the page's {@code heard}. */
    void listen(String types) {
        js("void (window.heard = [], '" + types
                + "'.split(' ').forEach(t => p.addEventListener(t, () => heard.push(t))))");
    }

    Locator part(String name) {
        return page.locator("anx-player [part~=" + name + "]");
    }

    Locator button(String name) {
        return role(AriaRole.BUTTON, name);
    }

    Locator role(AriaRole role, String name) {
        return page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    /** Waits until the picture has the colour of a second of the recordings. */
    void seesSecond(int second) {
        sees(ColouredMedia.COLOURS.get(second % ColouredMedia.COLOURS.size()), 0.35, 0.3);
    }

    /** Waits until the screen has a colour at a point of the stage, given in fractions of its size. */
    void sees(Color wanted, double x, double y) {
        await("the colour " + wanted, () -> ColouredMedia.isNear(colourAt(x, y), wanted));
    }

    /** Plays, and waits until what comes out has the pitch that belongs to the time shown. */
    void hearsTheRightSecond() {
        js("""
                (async () => {
                  const audio = new AudioContext();
                  const analyser = new AnalyserNode(audio, {smoothingTimeConstant: 0});
                  audio.createMediaElementSource(p.shadowRoot.querySelector('video')).connect(analyser);
                  window.pitch = () => {
                    const levels = new Float32Array(analyser.frequencyBinCount);
                    analyser.getFloatFrequencyData(levels);
                    return levels.indexOf(Math.max(...levels)) * audio.sampleRate / analyser.fftSize;
                  };
                  p.loop = true;
                  await p.play();
                })()""");
        await("the pitch of the current second", () -> {
            List<?> now = (List<?>) js("[p.currentTime, pitch()]");
            double time = ((Number) now.get(0)).doubleValue();
            return time % 1 > 0.3
                    && Math.abs(((Number) now.get(1)).doubleValue() - ColouredMedia.pitch((int) time)) < 50;
        });
    }

    void assertAccessible() {
        assertThat(new AxeBuilder(page).analyze().getViolations())
                .extracting(rule -> rule.getId() + " " + rule.getNodes().get(0).getHtml())
                .isEmpty();
    }

    private Color colourAt(double x, double y) {
        BoundingBox stage = part("stage").boundingBox();
        byte[] png = page.screenshot(
                new Page.ScreenshotOptions().setClip(stage.x + x * stage.width, stage.y + y * stage.height, 2, 2));
        return ColouredMedia.colourAt(png, 0, 0);
    }
}

package dev.anxstudio.e2e.widget;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.AriaRole;
import dev.anxstudio.e2e.tools.StaticHost;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * A page written for a release of the widget still finds all that it uses. The widget is watched while it works, and what
 * it showed is written to {@code target/released}, from where a new release is recorded.
 */
class ReleasedWidgetTest {
    private static final String RECORD = "widget.txt";

    /** Notes the attributes that the element reads and the events that it fires. */
    private static final String WATCH = """
            () => {
              const p = document.querySelector('anx-player');
              window.facts = new Set();
              window.describe = (path, value) => {
                if (Array.isArray(value)) value.forEach(item => describe(path + '[]', item));
                else if (value && typeof value == 'object') Object.keys(value).forEach(key => describe(path + '.' + key, value[key]));
                if (value != null) facts.add(`${path}: ${Array.isArray(value) ? 'array' : typeof value}`);
              };
              const watch = (method, note) => p[method] = argument => {
                note(argument);
                return HTMLElement.prototype[method].call(p, argument);
              };
              const read = name => facts.add(`attribute ${name}`);
              watch('getAttribute', read);
              watch('hasAttribute', read);
              watch('matches', selector => [...selector.matchAll(/\\[([\\w-]+)/g)].forEach(match => read(match[1])));
              watch('dispatchEvent', event => {
                facts.add(`event ${event.type}`);
                ['bubbles', 'cancelable', 'composed'].filter(flag => event[flag])
                    .forEach(flag => facts.add(`event ${event.type} ${flag}`));
                describe(`event ${event.type} detail`, event.detail);
              });
              p.addEventListener('linkactivate', event => event.preventDefault());
            }""";

    private static final String INSPECT = """
            () => {
              const p = document.querySelector('anx-player');
              p.constructor.observedAttributes.forEach(name => facts.add(`attribute ${name}`).add(`attribute ${name} is observed`));
              for (let type = Object.getPrototypeOf(p); type != HTMLElement.prototype; type = Object.getPrototypeOf(type)) {
                for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(type))) {
                  if (member.get) describe(`property ${name}`, p[name]);
                  if (member.set) facts.add(`property ${name} can be set`);
                  if (typeof member.value == 'function' && !/^constructor$|Callback$/.test(name)) facts.add(`method ${name}`);
                }
              }
              const root = p.shadowRoot;
              root.querySelectorAll('[part]').forEach(element => element.part.forEach(name => facts.add(`part ${name}`)));
              root.querySelectorAll('slot').forEach(slot => facts.add(`slot ${slot.name || '(default)'}`));
              const css = [...root.adoptedStyleSheets, ...root.styleSheets].flatMap(sheet => [...sheet.cssRules]);
              css.forEach(rule => rule.cssText.match(/--anx-[\\w-]+/g)?.forEach(name => facts.add(`variable ${name}`)));
            }""";

    @RegisterExtension
    final EmbeddingPage embed = new EmbeddingPage();

    @Test
    void keepsEveryAttributeMemberEventPartVariableAndFile() throws IOException {
        embed.show("<anx-player></anx-player>", "");
        embed.page.evaluate(WATCH);
        playRecording();
        embed.page.evaluate(INSPECT);
        load(ColouredMedia.write("released.smil", "<smil><body><img src='red.png' dur='1s'/></body></smil>"));
        embed.until("p.duration == 1");
        load("absent.anx");
        embed.until("p.error != null");
        embed.page.evaluate(INSPECT);

        Set<String> facts = new TreeSet<>();
        ((List<?>) embed.js("[...facts]")).forEach(fact -> facts.add((String) fact));
        try (DirectoryStream<Path> files =
                Files.newDirectoryStream(StaticHost.SITE.resolve("player"), "anx-*.{js,ts}")) {
            files.forEach(file -> facts.add("file " + file.getFileName()));
        }
        Path current = Files.createDirectories(Path.of("target/released")).resolve(RECORD);
        Files.writeString(current, String.join("\n", facts) + "\n");

        assertThat(releasedFacts())
                .isNotEmpty()
                .filteredOn(fact -> !facts.contains(fact))
                .as("gone or changed")
                .isEmpty();
    }

    private void playRecording() {
        embed.js("void (p.muted = true)");
        load(ColouredMedia.fish());
        embed.until("p.readyState >= 3 && p.clips.length > 0");
        embed.role(AriaRole.LINK, "Read more about fish").click();
        embed.seek(2.5);
        embed.seek(5.5);
        embed.js("void (p.playbackRate = 2, p.volume = 0.5, p.play())");
        embed.until("p.ended");
        embed.seek(2.5);
        // Whether the browser fires these two depends on the network's timing.
        embed.js(
                "['progress', 'waiting'].forEach(type => p.shadowRoot.querySelector('video').dispatchEvent(new Event(type)))");
    }

    private void load(String name) {
        embed.js("void (p.src = '" + embed.host.url(name) + "')");
    }

    private static List<String> releasedFacts() throws IOException {
        List<String> facts = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("src/test/resources/released"))) {
            for (Path record : files.filter(file -> file.endsWith(RECORD)).toList()) {
                facts.addAll(Files.readAllLines(record));
            }
        }
        return facts;
    }
}

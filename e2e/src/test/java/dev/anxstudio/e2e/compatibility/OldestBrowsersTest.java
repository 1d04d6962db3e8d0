package dev.anxstudio.e2e.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Reads what the scripts, styles and markup use against MDN's data. For Safari and phones, this is all that can be done. */
class OldestBrowsersTest {
    private static final String CHROME = "123";
    private static final String FIREFOX = "128";
    private static final String SAFARI = "17.5";
    private static final Map<String, String> OLDEST = new TreeMap<>(Map.of(
            "chrome", CHROME,
            "chrome_android", CHROME,
            "firefox", FIREFOX,
            "firefox_android", FIREFOX,
            "safari", SAFARI,
            "safari_ios", SAFARI));

    private static final String CLIENT = "client/src/main/java/dev/anxstudio/client";
    private static final String[] PAGES = {"web/src/main/site", "web/src/main/player", "server/src/main/resources/site"
    };

    private static CompatData data;
    private static List<String> unnamed;
    private static Set<String> withFallback;
    private static Map<String, List<String>> lacking;

    @BeforeAll
    static void readSources() throws IOException {
        data = new CompatData();
        Properties list = new Properties();
        try (InputStream in = OldestBrowsersTest.class.getResourceAsStream("features.properties")) {
            list.load(in);
        }
        unnamed = List.of(((String) list.remove("unnamed")).split("\\s+"));
        withFallback = list.stringPropertyNames();
        String scripts = UsedFeatures.scriptsOf(UsedFeatures.read(".java", CLIENT + "/browser"))
                + UsedFeatures.read(".js", PAGES);
        lacking = lackingOf(new UsedFeatures(data)
                .inCss(UsedFeatures.read(".css", PAGES))
                .inHtml(UsedFeatures.read(".html", PAGES))
                .inScripts(scripts, UsedFeatures.read(".java", CLIENT), unnamed)
                .all());
    }

    /** Those of some features that any of the oldest browsers lacks, each with those browsers. */
    private static Map<String, List<String>> lackingOf(Collection<String> features) {
        Map<String, List<String>> browsers = new TreeMap<>();
        for (String feature : features) {
            browsers.put(
                    feature,
                    OLDEST.keySet().stream()
                            .filter(browser -> !data.has(browser, OLDEST.get(browser), feature))
                            .toList());
        }
        browsers.values().removeIf(List::isEmpty);
        return browsers;
    }

    private static boolean covers(String listed, String feature) {
        return (feature + ".").startsWith(listed + ".");
    }

    @Test
    void whateverOneOfThemLacksHasAFallback() {
        assertThat(lacking.entrySet())
                .filteredOn(entry -> withFallback.stream().noneMatch(known -> covers(known, entry.getKey())))
                .as("features to do without, or to give a fallback and a line in features.properties")
                .isEmpty();
    }

    @Test
    void theListHasNothingThatIsUnknownOrNoLongerNeeded() {
        assertThat(unnamed).allMatch(data::knows);
        assertThat(withFallback)
                .allMatch(known -> lacking.keySet().stream().anyMatch(feature -> covers(known, feature)));
    }

    @Test
    void noticesANewFeatureOfEachKind() {
        Set<String> used = new UsedFeatures(data)
                .inCss("a { -webkit-user-select: none; user-select: none; anchor-name: --a; color: red; }")
                .inHtml("<dialog closedby=\"any\" open>")
                .inScripts("Promise.try(f); navigator.share(); new EyeDropper()", "", List.of("api.Navigator"))
                .all();

        assertThat(lackingOf(used))
                .containsOnlyKeys(
                        "css.properties.anchor-name",
                        "html.elements.dialog.closedby",
                        "javascript.builtins.Promise.try",
                        "api.Navigator.share",
                        "api.EyeDropper",
                        "api.EyeDropper.EyeDropper");
    }

    @Test
    void theManualStatesTheseVersions() throws IOException {
        assertThat(Files.readString(Path.of("../docs/browsers.md")))
                .contains("Chrome %s, Firefox %s and Safari %s".formatted(CHROME, FIREFOX, SAFARI));
    }
}

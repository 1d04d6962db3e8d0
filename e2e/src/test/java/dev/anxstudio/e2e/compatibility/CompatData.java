package dev.anxstudio.e2e.compatibility;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.anxstudio.e2e.tools.NpmPackages;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** MDN's tables of which browsers have which features. A feature is named by its path, as {@code api.Blob.stream}. */
final class CompatData {
    private static final List<String> LIMITS = List.of("flags", "prefix", "alternative_name", "partial_implementation");

    private final JsonObject root;

    CompatData() throws IOException {
        try (Reader json = Files.newBufferedReader(
                NpmPackages.folder().resolve("node_modules/@mdn/browser-compat-data/data.json"))) {
            root = JsonParser.parseReader(json).getAsJsonObject();
        }
    }

    boolean knows(String feature) {
        return at(feature).has("__compat");
    }

    Set<String> children(String feature) {
        return at(feature).keySet();
    }

    /** Whether a browser has had all of a feature ever since a version, under its own name and with no flag. */
    boolean has(String browser, String version, String feature) {
        JsonElement support = at(feature + ".__compat.support").get(browser);
        List<JsonElement> spans =
                support.isJsonArray() ? support.getAsJsonArray().asList() : List.of(support);
        List<JsonObject> plain = spans.stream()
                .map(JsonElement::getAsJsonObject)
                .filter(span -> LIMITS.stream().noneMatch(span::has))
                .toList();
        return plain.stream().anyMatch(span -> !span.has("version_removed"))
                && plain.stream()
                        .anyMatch(span -> isAtMost(span.get("version_added").getAsString(), version));
    }

    private static boolean isAtMost(String added, String version) {
        return added.matches("≤?[\\d.]+") && Arrays.compare(numbers(added), numbers(version)) <= 0;
    }

    private static int[] numbers(String version) {
        return Arrays.stream(version.replace("≤", "").split("\\."))
                .mapToInt(Integer::parseInt)
                .toArray();
    }

    private JsonObject at(String path) {
        JsonObject node = root;
        for (String step : path.split("\\.")) {
            node = node.has(step) ? node.getAsJsonObject(step) : new JsonObject();
        }
        return node;
    }
}

package dev.anxstudio.e2e.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.io.InputException;
import dev.anxstudio.text.json.Json;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** JSON texts. What is read must print to a text that reads as the same. */
public final class JsonFuzzer {
    private JsonFuzzer() {}

    public static void main(String[] arguments) throws IOException {
        Files.writeString(Path.of(arguments[0], "sample"), "{\"a\": [-1.5e-3, true, null, \"\\u00e9\\n\"], \"b\": {}}");
    }

    public static void fuzzerTestOneInput(byte[] input) {
        Json json;
        try {
            json = Json.parse(new String(input, StandardCharsets.UTF_8));
            if (json.isNumber()) {
                json.asDouble();
                json.asInt();
            }
        } catch (InputException refused) {
            return;
        }
        assertThat(Json.parse(json.toString())).isEqualTo(json);
        assertThat(Json.parse(json.toPrettyString())).isEqualTo(json);
    }
}

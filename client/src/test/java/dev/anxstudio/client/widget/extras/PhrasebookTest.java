package dev.anxstudio.client.widget.extras;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.text.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PhrasebookTest {
    private static final Path PLAYER = Path.of("../web/src/main/player");

    private static Map<String, Json> words(String language) throws IOException {
        return Json.parse(Files.readString(PLAYER.resolve("words/" + language + ".json")))
                .members();
    }

    private static List<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList();
    }

    private static String sources(String folder) throws IOException {
        StringBuilder code = new StringBuilder();
        try (Stream<Path> files = Files.walk(Path.of(folder))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                code.append(Files.readString(file));
            }
        }
        return code.toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 match | 1 Treffer
            1.25\u00d7 | 1,25\u00d7
            12 seconds | 12 Sekunden
            {1}.anx was refused by its host (HTTP 403). | Der Server hat {1}.anx verweigert (HTTP 403).
            The annotations are not shown. Play was not found (HTTP 404). | Die Annotationen werden nicht angezeigt. Play wurde nicht gefunden (HTTP 404).
            Something else was not found. | Something else was not found.
            """)
    void translatesWholeMessagesAndLeavesTheirNames(String english, String german) throws IOException {
        Phrasebook book = new Phrasebook();
        words("de").forEach((key, value) -> book.add(key, value.asString()));

        assertThat(book.translate(english)).isEqualTo(german);
    }

    @ParameterizedTest
    @ValueSource(strings = {"de", "es", "fr"})
    void everyLanguageHasEveryPhraseWithItsPlaces(String language) throws IOException {
        assertThat(words(language).keySet()).isEqualTo(words("de").keySet());
        words(language).forEach((english, translation) -> {
            assertThat(translation.asString()).isNotBlank();
            assertThat(found("\\{\\d}", translation.asString()))
                    .containsExactlyInAnyOrderElementsOf(found("\\{\\d}", english));
        });
    }

    @Test
    void thePhrasesCoverTheMarkupAndTheMenu() throws IOException {
        String markup = Files.readString(PLAYER.resolve("player.html"));
        String code = sources("src/main/java/dev/anxstudio/client/widget");

        assertThat(words("de").keySet())
                .containsAll(found("(?<=(aria-label|title|placeholder)=\")[^\"]+|(?<=>)[A-Z][a-z ]+(?=\\s*<)", markup))
                .containsAll(found("(?<=(words|\\.of|Setting|Style|say)\\(\")[A-Z][^\"]*(?=\"[,)])", code));
    }

    /** A message that is reworded would otherwise turn to English in silence. */
    @Test
    void everyTranslatedMessageIsStillSaid() throws IOException {
        String code = sources("src/main/java/dev/anxstudio/client")
                .replace("\\u2026", "\u2026")
                .replace("\\u00d7", "\u00d7");
        for (String english : words("de").keySet()) {
            for (String piece : english.contains(".") ? english.split("\\{\\d}|: | \\(") : new String[0]) {
                assertThat(code.contains(piece.trim())).as(english).isTrue();
            }
        }
    }
}

package dev.anxstudio.annotations.speech;

import dev.anxstudio.annotations.format.Evidence;
import dev.anxstudio.annotations.format.FormatNames;
import dev.anxstudio.annotations.format.JsonInput;
import dev.anxstudio.annotations.format.ReadContext;
import dev.anxstudio.annotations.format.ReadableFormat;
import dev.anxstudio.annotations.interchange.TimeParser;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.TextDecoder;
import dev.anxstudio.text.json.Json;
import dev.anxstudio.time.Rational;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Reads the JSON of whisper.cpp. Its times are milliseconds, and its full form has tokens, which make up words. */
public final class WhisperCppJson implements ReadableFormat {
    private static final int START_BYTES = 32;

    /** From here on lie the scripts of China and Japan, which put no spaces between words. */
    private static final char FIRST_UNSPACED = '\u3040';

    private static final char LAST_UNSPACED = '\u9FFF';

    @Override
    public FormatNames names() {
        return new FormatNames("whisper-cpp", "whisper.cpp's JSON", "json", "application/json", List.of());
    }

    @Override
    public boolean recognises(ReadContext file, Evidence evidence) {
        return evidence == Evidence.SIGNATURE
                && timesOf(JsonInput.first(file.json().get("transcription"))).has("from");
    }

    /** A token may end within a character, so such a file is UTF-8 even where it is not valid as that. */
    @Override
    public boolean recognisesBytes(ReadContext file) {
        byte[] bytes = file.bytes();
        String start = new String(bytes, 0, Math.min(bytes.length, START_BYTES), StandardCharsets.ISO_8859_1);
        return start.startsWith("{") && start.contains("\"systeminfo\"");
    }

    @Override
    public Document read(ReadContext file) {
        TextDecoder.requireWithinLimit(file.bytes().length);
        Json root =
                recognisesBytes(file) ? JsonInput.parse(new String(file.bytes(), StandardCharsets.UTF_8)) : file.json();
        if (!root.get("transcription").isArray()) {
            throw InputException.malformed(Location.NONE, "this output of whisper.cpp has no \"transcription\"");
        }
        TranscriptBuilder transcript = new TranscriptBuilder(file.problems());
        for (Json segment : root.get("transcription").items()) {
            String text = JsonInput.text(segment.get("text"));
            transcript.add(
                    new TranscriptBuilder.Segment(
                            time(segment, "from"),
                            time(segment, "to"),
                            speaker(JsonInput.text(segment.get("speaker"))),
                            text,
                            whole(words(segment), text, file.problems())),
                    Location.NONE);
        }
        boolean translated = root.get("params").get("translate").equals(Json.of(true));
        return transcript.document(
                translated ? "en" : JsonInput.text(root.get("result").get("language")));
    }

    /** Speakers are numbered, and one who is not known is a question mark. */
    static String speaker(String label) {
        return Ascii.isDigits(label) ? "Speaker " + label : label.equals("?") ? "" : label;
    }

    private static Json timesOf(Json item) {
        return JsonInput.member(item, "offsets", "timestamps");
    }

    private static String time(Json item, String name) {
        Json time = timesOf(item).get(name);
        Rational millis = time.isNumber() ? JsonInput.seconds(time) : null;
        return millis == null
                ? JsonInput.text(time)
                : millis.dividedBy(Rational.of(1000)).toDecimal(3);
    }

    /** A token that begins with a space begins a word. None if no token has times. */
    private static List<TimedWord> words(Json segment) {
        List<TimedWord> words = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        Rational start = null;
        Rational end = null;
        boolean timed = false;
        for (Json token : JsonInput.list(segment.get("tokens"))) {
            String piece = JsonInput.text(token.get("text"));
            if (piece.isEmpty() || piece.startsWith("[_") || piece.startsWith("<|")) {
                continue;
            }
            char first = piece.charAt(0);
            if (text.length() == 0 || first == ' ' || (first >= FIRST_UNSPACED && first <= LAST_UNSPACED)) {
                words.add(new TimedWord(Strings.trim(text.toString()), start, end));
                text.setLength(0);
                start = TimeParser.parse(time(token, "from"));
            }
            text.append(piece);
            end = TimeParser.parse(time(token, "to"));
            timed |= end != null && end.signum() > 0;
        }
        words.add(new TimedWord(Strings.trim(text.toString()), start, end));
        words.removeIf(word -> word.text().isEmpty());
        return timed ? words : List.of();
    }

    /** Words in which tokens split a character get their spelling from the segment's text. */
    private static List<TimedWord> whole(List<TimedWord> words, String text, Problems problems) {
        List<String> spellings = Strings.words(text);
        List<TimedWord> whole = new ArrayList<>();
        for (TimedWord word : words) {
            if (word.text().indexOf(Strings.REPLACEMENT) < 0) {
                whole.add(word);
            } else if (spellings.size() == words.size()) {
                whole.add(new TimedWord(spellings.get(whole.size()), word.start(), word.end()));
            } else {
                problems.violation(
                        Location.NONE,
                        "the tokens of " + Strings.quote(text)
                                + " split characters, so its words' times were left out");
                return List.of();
            }
        }
        return whole;
    }
}

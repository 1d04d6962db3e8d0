package dev.anxstudio.annotations.speech;

import dev.anxstudio.annotations.format.Evidence;
import dev.anxstudio.annotations.format.FormatNames;
import dev.anxstudio.annotations.format.ReadContext;
import dev.anxstudio.annotations.format.ReadableFormat;
import dev.anxstudio.annotations.interchange.NumberedLine;
import dev.anxstudio.annotations.interchange.TimeParser;
import dev.anxstudio.annotations.subtitles.CueTiming;
import dev.anxstudio.document.Document;
import dev.anxstudio.text.Strings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads what recognisers print as they work: {@code [00:00.000 --> 00:03.200]  text}, among lines of their log. */
public final class SpeechConsole implements ReadableFormat {
    /** whisper.cpp logs a hundred lines before its first segment. */
    private static final int CHARACTERS_SEARCHED = 20_000;

    private static final String LANGUAGE = "Detected language";
    private static final List<String> LOG_PREFIXES =
            List.of("whisper_", "ggml_", "main:", "system_info:", "output_", "Detecting language", LANGUAGE, ">>Perf");

    @Override
    public FormatNames names() {
        return new FormatNames("whisper-console", "Speech recogniser's console text", "txt", "text/plain", List.of());
    }

    @Override
    public boolean recognises(ReadContext file, Evidence evidence) {
        if (evidence == Evidence.SIGNATURE) {
            return segment(file.firstLine()) != null;
        } else if (evidence != Evidence.BEGINNING || CueTiming.isAmong(file.firstLines())) {
            return false;
        }
        for (String line : Strings.split(Strings.start(file.text(), CHARACTERS_SEARCHED), '\n')) {
            if (segment(line) != null) {
                return true;
            }
        }
        return false;
    }

    @Override
    public Document read(ReadContext file) {
        TranscriptBuilder transcript = new TranscriptBuilder(file.problems());
        String language = "";
        for (NumberedLine line : NumberedLine.allOf(file.text())) {
            TranscriptBuilder.Segment segment = segment(line.text());
            if (segment != null) {
                transcript.add(segment, line.place());
            } else if (!isLog(line.text())) {
                line.leaveOut("has no times", file.problems());
            } else if (line.text().contains("etected language")) {
                language = language(line.text());
            }
        }
        return transcript.document(language);
    }

    private static boolean isLog(String line) {
        for (String prefix : LOG_PREFIXES) {
            if (line.startsWith(prefix)) {
                return true;
            }
        }
        return false;
    }

    /** From {@code Detected language: Haitian Creole}, {@code ... language: en (p = 0.9)} or {@code ... 'en' with}. */
    private static String language(String line) {
        String rest = line.substring(line.indexOf("language") + "language".length());
        List<String> quoted = Strings.split(rest, '\'');
        return quoted.size() > 2
                ? quoted.get(1)
                : Strings.split(rest.replace(':', ' '), '(').get(0).trim();
    }

    private static TranscriptBuilder.@Nullable Segment segment(String printed) {
        String line = withoutColours(printed).replace('\u00A0', ' ').trim();
        int open = line.startsWith("Transcript: [") ? line.indexOf('[') : 0;
        int close = line.indexOf(']');
        int arrow = line.indexOf("->");
        if (!line.startsWith("[", open) || arrow < 0 || close < arrow) {
            return null;
        }
        String start = time(line.substring(open + 1, line.charAt(arrow - 1) == '-' ? arrow - 1 : arrow));
        String end = time(line.substring(arrow + 2, close));
        if (TimeParser.parse(start) == null && TimeParser.parse(end) == null) {
            return null;
        }
        String text = line.substring(close + 1).trim();
        String speaker = "";
        if (text.startsWith("(speaker ") && text.contains(")")) {
            speaker = WhisperCppJson.speaker(text.substring("(speaker ".length(), text.indexOf(')')));
            text = text.substring(text.indexOf(')') + 1);
        } else if (text.startsWith("[SPEAKER_") && text.contains("]:")) {
            speaker = text.substring(1, text.indexOf("]:"));
            text = text.substring(text.indexOf("]:") + 2);
        }
        return new TranscriptBuilder.Segment(start, end, speaker, text, List.of());
    }

    private static String time(String text) {
        String time = text.trim();
        return time.endsWith("s") ? time.substring(0, time.length() - 1) : time;
    }

    /** A terminal's colours run from an escape character to an {@code m}. */
    private static String withoutColours(String line) {
        List<String> parts = Strings.split(line, '\033');
        StringBuilder plain = new StringBuilder(parts.get(0));
        parts.subList(1, parts.size()).forEach(part -> plain.append(part.substring(part.indexOf('m') + 1)));
        return plain.toString();
    }
}

package dev.anxstudio.annotations.speech;

import dev.anxstudio.annotations.format.Evidence;
import dev.anxstudio.annotations.format.FormatNames;
import dev.anxstudio.annotations.format.JsonInput;
import dev.anxstudio.annotations.format.ReadContext;
import dev.anxstudio.annotations.format.ReadableFormat;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.json.Json;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Reads the JSON of Whisper, its API and WhisperX, and of others that list segments in seconds. */
public final class SpeechJson implements ReadableFormat {
    @Override
    public FormatNames names() {
        return new FormatNames("whisper", "Speech recogniser's JSON", "json", "application/json", List.of());
    }

    @Override
    public String description() {
        return "a speech recogniser's output";
    }

    @Override
    public boolean recognises(ReadContext file, Evidence evidence) {
        if (evidence != Evidence.SIGNATURE) {
            return false;
        }
        Json root = file.json();
        if (root.isArray()) {
            return hasFractions(root) && isSegment(JsonInput.first(root));
        }
        boolean silent =
                root.get("segments").isArray() && root.get("segments").items().isEmpty();
        return (silent && (root.has("text") || root.has("language")))
                || JsonInput.any(JsonInput.member(root, "segments", "chunks"), SpeechJson::isSegment)
                || (root.has("task") && JsonInput.first(root.get("words")).has("word"));
    }

    private static boolean isSegment(Json item) {
        return (item.has("text") && (item.has("start") || item.get("timestamp").isArray()))
                || (item.has("body") && item.has("startTime"));
    }

    /** A bare list says nothing of its unit, but milliseconds would be whole. */
    private static boolean hasFractions(Json segments) {
        for (Json segment : segments.items()) {
            Rational end = JsonInput.seconds(segment.get("end"));
            if (end != null && end.denominator() != 1) {
                return true;
            }
        }
        return false;
    }

    @Override
    public Document read(ReadContext file) {
        Json root = file.json();
        boolean diarised = isSegment(JsonInput.first(root.get("speakers")));
        List<Json> segments = JsonInput.list(
                root.isArray() ? root : diarised ? root.get("speakers") : JsonInput.member(root, "segments", "chunks"));
        List<TimedWord> loose = words(root);
        if (segments.isEmpty()) {
            segments = JsonInput.list(root.get("words"));
            loose = List.of();
        }
        if (segments.isEmpty() && !Strings.isBlank(JsonInput.text(root.get("text")))) {
            throw InputException.malformed(Location.NONE, "this transcript has text, but no segments with times");
        }
        TranscriptBuilder transcript = new TranscriptBuilder(file.problems());
        int taken = 0;
        for (int i = 0; i < segments.size(); i++) {
            Json segment = segments.get(i);
            Rational next = i + 1 < segments.size() ? JsonInput.seconds(start(segments.get(i + 1))) : null;
            int first = taken;
            while (taken < loose.size() && (next == null || isBefore(loose.get(taken), next))) {
                taken++;
            }
            transcript.add(
                    new TranscriptBuilder.Segment(
                            JsonInput.text(start(segment)),
                            JsonInput.text(end(segment)),
                            JsonInput.text(segment.get("speaker")),
                            text(segment),
                            segment.has("words") ? words(segment) : loose.subList(first, taken)),
                    Location.NONE);
            warnOfOtherSpeakers(segment, file.problems());
        }
        return transcript.document(JsonInput.text(root.get("language")));
    }

    /** The API lists words apart from segments. A word belongs where its middle lies. */
    private static boolean isBefore(TimedWord word, Rational time) {
        Rational start = word.start();
        return start == null
                || start.plus(Objects.requireNonNullElse(word.end(), start)).isBefore(time.times(2));
    }

    private static void warnOfOtherSpeakers(Json segment, Problems problems) {
        for (Json word : JsonInput.list(segment.get("words"))) {
            if (word.has("speaker") && !word.get("speaker").equals(segment.get("speaker"))) {
                problems.warn(Location.NONE, "some words name another speaker than their segment; they stay with it");
            }
        }
    }

    private static List<TimedWord> words(Json holder) {
        List<TimedWord> words = new ArrayList<>();
        for (Json word : JsonInput.list(holder.get("words"))) {
            if (!Strings.isBlank(text(word))) {
                words.add(new TimedWord(
                        Strings.trim(text(word)), JsonInput.seconds(start(word)), JsonInput.seconds(end(word))));
            }
        }
        return words;
    }

    private static String text(Json item) {
        return JsonInput.text(JsonInput.member(item, "text", "word", "body"));
    }

    private static Json start(Json item) {
        return JsonInput.first(JsonInput.member(item, "start", "startTime", "timestamp"));
    }

    private static Json end(Json item) {
        List<Json> pair = JsonInput.list(item.get("timestamp"));
        return pair.size() == 2 ? pair.get(1) : JsonInput.member(item, "end", "endTime");
    }
}

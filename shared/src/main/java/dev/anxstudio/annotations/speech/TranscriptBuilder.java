package dev.anxstudio.annotations.speech;

import dev.anxstudio.annotations.interchange.ClipCollector;
import dev.anxstudio.annotations.interchange.WordTracks;
import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Validation;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Strings;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Makes a transcript track for each speaker, and under it a track of timed words. */
final class TranscriptBuilder {
    private final Problems problems;
    private final ClipCollector segments;
    private final Set<String> speakers = new LinkedHashSet<>();
    /** For each segment that was added, in order. */
    private final List<List<TimedWord>> words = new ArrayList<>();

    /** What one speaker says at a stretch. The times are as the file spells them, and the speaker may be empty. */
    record Segment(String start, String end, String speaker, String text, List<TimedWord> words) {}

    TranscriptBuilder(Problems problems) {
        this.problems = problems;
        this.segments = new ClipCollector(problems);
    }

    void add(Segment segment, Location place) {
        String speaker = Strings.oneLine(segment.speaker);
        String text = Strings.trim(segment.text);
        Clip clip = segments.timed(trackOf(speaker), segment.start, segment.end, text, place);
        if (clip != null) {
            speakers.add(speaker);
            words.add(segment.words);
            segments.add(clip.withDescription(text), place);
        }
    }

    /** {@code language} is a code or an English name, and may be empty. */
    Document document(String language) {
        String code = WhisperLanguages.code(language);
        if (code.isEmpty() && !language.isEmpty()) {
            problems.warn(Location.NONE, "the language " + Strings.quote(language) + " is not known by that name");
        }
        Map<String, ClipTrack> tracks = new LinkedHashMap<>();
        for (String speaker : speakers) {
            ClipTrack track = ClipTrack.named(trackOf(speaker)).withKind(ClipTrack.Kind.TRANSCRIPT);
            tracks.putIfAbsent(track.name(), track.withLang(code).withParticipant(speaker));
        }
        Document empty = Document.EMPTY.withAttributes(Attributes.NONE.withLang(code));
        return withWords(segments.into(empty.withTracks(new ArrayList<>(tracks.values()))));
    }

    private static String trackOf(String speaker) {
        return speaker.isEmpty() ? Clip.DEFAULT_TRACK : speaker;
    }

    /** Overlapping segments have moved to further tracks by now, so their words can follow them. */
    private Document withWords(Document document) {
        Map<String, ClipTrack> wordTracks = new HashMap<>();
        Set<String> names = new HashSet<>(document.tracks());
        for (ClipTrack track : document.declaredTracks()) {
            ClipTrack child = WordTracks.under(track);
            while (!names.add(child.name())) {
                child = child.withName(child.name() + "@");
            }
            wordTracks.put(track.name(), child);
        }
        WordAligner aligner = new WordAligner();
        List<Clip> clips = new ArrayList<>(document.clips());
        Set<String> used = new HashSet<>();
        for (int i = 0; i < words.size(); i++) {
            Clip segment = clips.get(i);
            if (!words.get(i).isEmpty()) {
                String track =
                        Objects.requireNonNull(wordTracks.get(segment.track())).name();
                addWords(segment, words.get(i), track, aligner, clips);
                used.add(segment.track());
            }
        }
        aligner.report(problems);
        List<ClipTrack> tracks = new ArrayList<>();
        for (ClipTrack track : document.declaredTracks()) {
            tracks.add(track);
            if (used.contains(track.name())) {
                tracks.add(Objects.requireNonNull(wordTracks.get(track.name())));
            }
        }
        return document.withClips(clips).withTracks(tracks);
    }

    private void addWords(Clip segment, List<TimedWord> spoken, String track, WordAligner aligner, List<Clip> clips) {
        Timestamp end = segment.end();
        if (end == null || !end.value().isAfter(segment.start().value())) {
            problems.violation(
                    Location.NONE, Validation.nameOf(segment) + " has no length, so its words' times were left out");
            return;
        }
        ClipCollector.requireWithinLimit(clips.size() + spoken.size());
        List<Interval> extents = aligner.fit(spoken, segment.start().value(), end.value());
        for (int i = 0; i < spoken.size(); i++) {
            clips.add(ClipCollector.clip(
                            track, extents.get(i).start(), extents.get(i).end())
                    .withKey("c" + clips.size())
                    .withParent(segment.key())
                    .withDescription(spoken.get(i).text()));
        }
    }
}

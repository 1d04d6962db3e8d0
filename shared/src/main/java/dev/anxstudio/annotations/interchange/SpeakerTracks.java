package dev.anxstudio.annotations.interchange;

import dev.anxstudio.document.Caption;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Overlaps;
import dev.anxstudio.document.Schedule;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Turns the voices in captions, WebVTT's {@code <v Ana>}, into tracks with participants. A track that has a participant
 * already, or is part of a hierarchy, is left alone.
 */
public final class SpeakerTracks {
    private final Document document;
    private final Map<String, ClipTrack> homes;
    private final Set<String> names;
    private final Map<List<String>, ClipTrack> made = new LinkedHashMap<>();

    private SpeakerTracks(Document document) {
        this.document = document;
        this.homes = HomeTracks.of(document);
        this.names = new HashSet<>(homes.keySet());
    }

    /** Those who would get tracks, in order of appearance. */
    public static List<String> speakers(Document document) {
        Set<String> speakers = new LinkedHashSet<>();
        voicedClips(document).forEach(clip -> speakers.addAll(Voices.in(clip.caption())));
        return new ArrayList<>(speakers);
    }

    /**
     * The document with each voice's clips on a track of its own, named {@code Ana}, or {@code speech@Ana} if they
     * come from the track {@code speech}. A clip with two voices becomes two. Clips without a voice stay.
     */
    public static Document split(Document document, Problems problems) {
        Set<String> sources = new HashSet<>();
        voicedClips(document).forEach(clip -> sources.add(clip.track()));
        return sources.isEmpty()
                ? document
                : Overlaps.separate(new SpeakerTracks(document).split(sources), clip -> Location.NONE, problems);
    }

    private static List<Clip> voicedClips(Document document) {
        Set<String> fixed = new HashSet<>();
        for (ClipTrack track : document.clipTracks()) {
            fixed.add(track.parent());
            if (!track.participant().isEmpty() || !track.parent().isEmpty()) {
                fixed.add(track.name());
            }
        }
        List<Clip> clips = new ArrayList<>(document.clips());
        clips.removeIf(clip -> fixed.contains(clip.track()));
        Set<String> speakers = new HashSet<>();
        clips.forEach(clip -> speakers.addAll(Voices.withOwnLine(clip.caption())));
        clips.removeIf(clip -> Voices.in(clip.caption()).stream().noneMatch(speakers::contains));
        return clips;
    }

    private Document split(Set<String> sources) {
        Map<String, Rational> ends = new HashMap<>();
        for (Schedule.Entry entry : Schedule.of(document).entries()) {
            Rational end = entry.extent().end();
            if (entry.clip().end() == null && end != null) {
                ends.put(entry.clip().key(), end);
            }
        }
        Set<Clip> voiced = new HashSet<>(voicedClips(document));
        List<Clip> clips = new ArrayList<>();
        for (Clip clip : document.clips()) {
            if (sources.contains(clip.track())) {
                // The clip that ended this one may go to another track.
                Rational end = ends.get(clip.key());
                Clip closed = end == null ? clip : clip.withTimes(clip.start(), Timestamp.of(end));
                if (voiced.contains(clip)) {
                    divide(closed, clips);
                } else {
                    clips.add(closed);
                }
            } else {
                clips.add(clip);
            }
        }
        Document divided = document.withClips(clips);
        Set<String> used = new HashSet<>(divided.tracks());
        List<ClipTrack> tracks = new ArrayList<>(document.clipTracks());
        tracks.removeIf(track -> sources.contains(track.name()) && !used.contains(track.name()));
        tracks.addAll(made.values());
        return divided.withTracks(tracks);
    }

    private void divide(Clip clip, List<Clip> into) {
        Caption caption = clip.caption();
        List<String> voices = Voices.in(caption);
        if (caption == null || voices.isEmpty()) {
            into.add(clip);
            return;
        }
        Clip part = clip;
        for (Map.Entry<String, Caption> spoken : Voices.divide(caption).entrySet()) {
            String track = spoken.getKey().isEmpty() ? clip.track() : trackFor(clip.track(), spoken.getKey());
            into.add(part.withTrack(track).withCaption(spoken.getValue()));
            part = Clip.of(track, clip.start(), clip.end())
                    .withAttributes(clip.attributes().withId(""));
        }
    }

    private String trackFor(String source, String speaker) {
        ClipTrack home = homes.getOrDefault(source, ClipTrack.named(source));
        String from = HomeTracks.nameOf(home);
        return made.computeIfAbsent(List.of(from, speaker), key -> {
                    String wanted = from.equals(Clip.DEFAULT_TRACK) ? speaker : from + "@" + speaker;
                    String name = wanted;
                    for (int number = 2; !names.add(name); number++) {
                        name = wanted + " " + number;
                    }
                    return home.withName(name).withKind(null).withParticipant(speaker);
                })
                .name();
    }
}

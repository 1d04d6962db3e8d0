package dev.anxstudio.document.outline;

import dev.anxstudio.document.Caption;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Schedule;
import dev.anxstudio.document.outline.TrackRoles.Role;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Strings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Choices that go by what the clips hold, for tracks that say nothing of themselves: each track, and all together. */
final class PlainChoices {
    private final TrackRoles roles;

    /** The tracks with something to list, in order of first appearance. */
    private final Set<String> listed = new LinkedHashSet<>();

    /** The tracks with captions, in order of first appearance, and the language of each one's first line. */
    private final Map<String, String> captioned = new LinkedHashMap<>();

    PlainChoices(Document document, Schedule schedule, TrackRoles roles) {
        this.roles = roles;
        for (Schedule.Entry entry : schedule.entries()) {
            Clip clip = entry.clip();
            if (Outline.isListed(clip)) {
                listed.add(clip.track());
            }
            Caption caption = clip.caption();
            if (caption != null && !captioned.containsKey(clip.track()) && !Strings.isBlank(caption.text())) {
                captioned.put(
                        clip.track(),
                        Strings.firstNonEmpty(
                                caption.paragraphs().get(0).attributes().lang(),
                                caption.attributes().lang(),
                                clip.attributes().lang(),
                                roles.lang(clip.track()),
                                document.attributes().lang()));
            }
        }
    }

    boolean lists(String track) {
        return listed.contains(track);
    }

    /** The language of a track's captions; empty if it has none. */
    String captionLang(String track) {
        return captioned.getOrDefault(track, "");
    }

    /** A track without captions, or without contents, shows those of the default track or the first that has some. */
    ViewChoice of(String track) {
        List<String> lines = new ArrayList<>(ownOrFallback(captioned.keySet(), track));
        for (String other : shown(captioned.keySet())) {
            if (holdsOverlappingCues(other) && lines.contains(Clip.DEFAULT_TRACK)) {
                lines.add(other);
            }
        }
        boolean offered = roles.of(track) != Role.HIDDEN && !holdsOverlappingCues(track);
        return new ViewChoice(List.of(track), "", track, offered, ownOrFallback(listed, track), lines, lines);
    }

    /** Several speakers belong on the screen together, but several translations do not. */
    ViewChoice all() {
        List<String> lines = new ArrayList<>();
        for (String track : shown(captioned.keySet())) {
            if (lines.isEmpty() || captionLang(track).equals(captionLang(lines.get(0)))) {
                lines.add(track);
            }
        }
        return new ViewChoice(List.of(ViewChoice.ALL), "", "All tracks", true, shown(listed), lines, lines);
    }

    /** The cues of a subtitle file that overlap others lie on {@code default-2} and so on, and belong with them. */
    private boolean holdsOverlappingCues(String track) {
        String stem = Clip.DEFAULT_TRACK + "-";
        return captioned.containsKey(Clip.DEFAULT_TRACK)
                && !listed.contains(track)
                && track.startsWith(stem)
                && Ascii.isDigits(track.substring(stem.length()));
    }

    private List<String> ownOrFallback(Set<String> tracks, String track) {
        if (tracks.contains(track)) {
            return List.of(track);
        }
        List<String> others = shown(tracks);
        if (others.contains(Clip.DEFAULT_TRACK)) {
            return List.of(Clip.DEFAULT_TRACK);
        }
        return others.isEmpty() ? others : List.of(others.get(0));
    }

    private List<String> shown(Set<String> tracks) {
        List<String> shown = new ArrayList<>(tracks);
        shown.removeIf(track -> roles.of(track) == Role.HIDDEN);
        return shown;
    }
}

package dev.anxstudio.client.widget;

import java.util.ArrayList;
import java.util.List;

/**
 * What a viewer sees with one track chosen.
 *
 * @param contents the clips that the table of contents lists
 * @param captions the lines of the captions and the transcript
 */
record TrackView(String track, CueIndex contents, CueIndex captions) {
    static final String ALL_TRACKS = "*";
    static final TrackView NONE = new TrackView("", CueIndex.NONE, CueIndex.NONE);

    /** Takes the wanted track if there is one of that name; else the default track; else all of them. */
    static TrackView of(String wanted, List<String> tracks, CueIndex clips, CueIndex lines) {
        String track = wanted;
        if (!track.equals(ALL_TRACKS) && !tracks.contains(track)) {
            track = tracks.size() == 1 || tracks.contains("default") ? tracks.get(0) : ALL_TRACKS;
        }
        return ofTrack(track, clips.where(clip -> !clip.label().isEmpty()), lines);
    }

    /** A track without captions, or without chapters, shows those of the default track or the first that has some. */
    private static TrackView ofTrack(String track, CueIndex listed, CueIndex lines) {
        if (!track.equals(ALL_TRACKS)) {
            return new TrackView(track, ownOrFallback(listed, track), ownOrFallback(lines, track));
        }
        // Several speakers belong on the screen together, but several translations do not.
        List<String> seen = new ArrayList<>();
        List<String> kept = new ArrayList<>();
        for (TimelineCue line : lines.all()) {
            if (!seen.contains(line.track())) {
                seen.add(line.track());
                if (line.lang().equals(lines.all().get(0).lang())) {
                    kept.add(line.track());
                }
            }
        }
        return new TrackView(track, listed, lines.where(line -> kept.contains(line.track())));
    }

    private static boolean hasTrack(CueIndex cues, String track) {
        for (TimelineCue cue : cues.all()) {
            if (cue.track().equals(track)) {
                return true;
            }
        }
        return false;
    }

    private static CueIndex ownOrFallback(CueIndex cues, String track) {
        String source = track;
        if (!cues.isEmpty() && !hasTrack(cues, track)) {
            source = hasTrack(cues, "default") ? "default" : cues.all().get(0).track();
        }
        String chosen = source;
        return cues.where(cue -> cue.track().equals(chosen));
    }
}

package dev.anxstudio.annotations.interchange;

import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.structure.TrackFilter;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import java.util.ArrayList;
import java.util.List;

/** The tracks that hold the timed words of a transcript, and so repeat its text. */
public final class WordTracks {
    private static final String NAME = "words";

    private WordTracks() {}

    /** The track for the words of a transcript track: {@code words}, or {@code words@Ana} under {@code Ana}. */
    public static ClipTrack under(ClipTrack transcript) {
        return ClipTrack.named(transcript.name().equals(Clip.DEFAULT_TRACK) ? NAME : NAME + "@" + transcript.name())
                .withParent(transcript.name(), ClipTrack.Relation.INCLUDED)
                .withKind(ClipTrack.Kind.TRANSCRIPT)
                .withLang(transcript.lang())
                .withParticipant(transcript.participant());
    }

    /** The document without them, for a format that would stack each word on its sentence. */
    public static Document without(Document document, String format, Problems problems) {
        List<String> kept = new ArrayList<>();
        List<ClipTrack> tracks = document.clipTracks();
        for (ClipTrack track : tracks) {
            boolean words = track.relation() == ClipTrack.Relation.INCLUDED
                    && track.kind() == ClipTrack.Kind.TRANSCRIPT
                    && (track.name() + "@").startsWith(NAME + "@");
            if (!words) {
                kept.add(track.name());
            }
        }
        if (kept.size() == tracks.size() || kept.isEmpty()) {
            return document;
        }
        problems.warn(Location.NONE, "not kept in " + format + ": the tracks of single words, unless they are chosen");
        return TrackFilter.only(document, kept);
    }
}

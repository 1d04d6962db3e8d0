package dev.anxstudio.document.outline;

import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.ClipTrack.Kind;
import dev.anxstudio.document.ClipTrack.Relation;
import dev.anxstudio.document.Document;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What each track is to an audience, by its kind and its place in the hierarchy. */
public final class TrackRoles {
    /** Deeper than any real hierarchy; it ends the walk up a file's parents if they form a cycle. */
    private static final int MAX_DEPTH = 16;

    /** What a track's clips become. */
    public enum Role {
        CHAPTERS,
        NOTES,
        /** Rows of the transcript, and captions. */
        SPEECH,
        /** A line under its utterance, and captions in another language. */
        TRANSLATION,
        /** The columns of an utterance's interlinear text. */
        WORDS,
        /** What lies below words or translations: glosses, morphemes and the like. */
        GLOSS,
        HIDDEN
    }

    private final List<ClipTrack> inOrder;
    private final Map<String, ClipTrack> tracks = new HashMap<>();
    private final Map<String, Kind> kinds;
    private final Map<String, Role> roles = new HashMap<>();
    private final Set<String> parents = new HashSet<>();
    private final boolean structured;

    public TrackRoles(Document document) {
        inOrder = document.clipTracks();
        kinds = document.trackKinds();
        boolean stated = false;
        for (ClipTrack track : document.declaredTracks()) {
            stated |= track.kind() != null
                    || !track.parent().isEmpty()
                    || !track.participant().isEmpty();
            parents.add(track.parent());
        }
        structured = stated;
        for (ClipTrack track : inOrder) {
            tracks.put(track.name(), track);
        }
        for (ClipTrack track : inOrder) {
            roles.put(track.name(), track.hidden() || source(track.name()).hidden() ? Role.HIDDEN : role(track, 0));
        }
    }

    /** Whether any track states a kind, a parent or a participant. If none does, tracks are only names to choose from. */
    public boolean isStructured() {
        return structured;
    }

    public Role of(String track) {
        return roles.getOrDefault(track, Role.NOTES);
    }

    public ClipTrack track(String name) {
        ClipTrack track = tracks.get(name);
        return track == null ? ClipTrack.named(name) : track;
    }

    /** The track itself, or the one whose overlapping clips it holds. */
    public ClipTrack source(String name) {
        return tracks.getOrDefault(track(name).overflowOf(), track(name));
    }

    /** The track's participant, or that of the nearest track above it; empty if none has one. */
    public String speaker(String name) {
        ClipTrack track = source(name);
        for (int i = 0; i < MAX_DEPTH && track.participant().isEmpty() && tracks.containsKey(track.parent()); i++) {
            track = source(track.parent());
        }
        return track.participant();
    }

    /** Empty if the track states none, or states that it is undetermined. */
    public String lang(String name) {
        String lang = source(name).lang();
        return lang.equals("und") ? "" : lang;
    }

    public Kind kind(String name) {
        return kinds.getOrDefault(source(name).name(), Kind.NOTES);
    }

    public String text(Clip clip) {
        return kind(clip.track()).textOf(clip);
    }

    /** Whether the clip is spoken text that is not in a caption, and so has to be made into one. */
    public boolean speaksByDescription(Clip clip) {
        Role role = of(clip.track());
        if (!structured || (role != Role.SPEECH && role != Role.TRANSLATION)) {
            return false;
        }
        return kind(clip.track()) == Kind.CAPTIONS
                ? clip.caption() == null && source(clip.track()).kind() != null
                : clip.caption() == null || !clip.descriptions().isEmpty();
    }

    List<ClipTrack> all() {
        return inOrder;
    }

    /** Those of the tracks named that have this role. */
    List<String> having(Role role, List<String> names) {
        List<String> found = new ArrayList<>();
        for (String name : names) {
            if (of(name) == role) {
                found.add(name);
            }
        }
        return found;
    }

    private Role role(ClipTrack given, int depth) {
        ClipTrack track = source(given.name());
        Kind kind = kind(track.name());
        boolean spoken = kind == Kind.TRANSCRIPT || kind == Kind.CAPTIONS;
        ClipTrack parent = tracks.get(track.parent());
        if (kind == Kind.CHAPTERS) {
            return Role.CHAPTERS;
        }
        if (parent == null || depth > MAX_DEPTH) {
            // ELAN tiers often name no participant; one that others depend on is nearly always speech.
            return spoken || (track.kind() == null && parents.contains(track.name())) ? Role.SPEECH : Role.NOTES;
        }
        Role above = role(parent, depth + 1);
        if (above == Role.CHAPTERS || above == Role.NOTES) {
            return spoken && track.kind() != null ? Role.SPEECH : Role.NOTES;
        }
        if (above != Role.SPEECH) {
            return Role.GLOSS;
        }
        if (track.relation() == Relation.ASSOCIATION) {
            return Role.TRANSLATION;
        }
        return track.relation() == Relation.INCLUDED ? Role.NOTES : Role.WORDS;
    }
}

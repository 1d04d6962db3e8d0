package dev.anxstudio.document.outline;

import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.ClipTrack.Kind;
import dev.anxstudio.document.outline.TrackRoles.Role;
import dev.anxstudio.text.Strings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Choices for tracks that state what they are: the original, each other language, each speaker, and the notes. */
final class StructuredChoices {
    private final TrackRoles roles;
    private final PlainChoices plain;
    private final List<String> tracks;

    /** What is said, as it is said. */
    private final List<String> original = new ArrayList<>();

    /** The other ways to read it, each with the tracks of all speakers. */
    private final Map<String, List<String>> versions = new LinkedHashMap<>();

    StructuredChoices(List<String> tracks, TrackRoles roles, PlainChoices plain) {
        this.tracks = tracks;
        this.roles = roles;
        this.plain = plain;
        findOriginal();
        findTranslations();
    }

    /** The first is the default. */
    List<ViewChoice> all() {
        List<ViewChoice> choices = new ArrayList<>();
        ViewChoice main = main();
        choices.add(main);
        for (Map.Entry<String, List<String>> version : versions.entrySet()) {
            choices.add(version(version.getKey(), version.getValue()));
        }
        Map<String, List<String>> speakers = new LinkedHashMap<>();
        for (String track : original) {
            add(speakers, roles.speaker(track), track);
        }
        for (Map.Entry<String, List<String>> speaker : speakers.entrySet()) {
            List<String> own = speaker.getValue();
            String label = Strings.firstNonEmpty(speaker.getKey(), own.get(0));
            choices.add(new ViewChoice(own, "", label, speakers.size() > 1, main.contents(), own, own));
        }
        Set<String> named = new HashSet<>();
        for (ViewChoice choice : choices) {
            named.addAll(choice.names());
        }
        for (String track : tracks) {
            if (!named.contains(track)) {
                choices.add(single(track, main));
            }
        }
        return choices;
    }

    private ViewChoice main() {
        String lang = commonLang(original);
        List<String> captions = original;
        List<String> written = versions.get(key(lang, "captions"));
        if (written != null && roles.of(written.get(0)) == Role.SPEECH) {
            captions = written;
        }
        List<String> transcript = original;
        if (original.isEmpty()) {
            transcript = plain.all().transcript();
            captions = transcript;
        }
        String label = original.isEmpty() ? "Overview" : lang.isEmpty() ? "Original" : "";
        return new ViewChoice(List.of(ViewChoice.ALL), lang, label, true, contents(lang), transcript, captions);
    }

    private ViewChoice version(String key, List<String> members) {
        String lang = lang(members.get(0));
        String label = key.substring(lang.length() + 1);
        // A translation is read under its utterance, so the transcript stays that of the original.
        List<String> transcript = roles.of(members.get(0)) == Role.TRANSLATION ? original : members;
        return new ViewChoice(members, lang, label, true, contents(lang), transcript, members);
    }

    /** Any track can be listed by name, though words and glosses are not offered. */
    private ViewChoice single(String track, ViewChoice main) {
        Role role = roles.of(track);
        List<String> own = new ArrayList<>();
        for (String other : tracks) {
            if (other.equals(track) || roles.track(other).overflowOf().equals(track)) {
                own.add(other);
            }
        }
        boolean offered = (role == Role.NOTES || role == Role.CHAPTERS)
                && roles.track(track).overflowOf().isEmpty()
                && !(own.size() == main.contents().size() && main.contents().contains(track));
        if (!plain.lists(track)) {
            return new ViewChoice(List.of(track), "", track, offered, main.contents(), own, own);
        }
        return new ViewChoice(List.of(track), "", track, offered, own, main.transcript(), main.captions());
    }

    /** The chapters in this language, else in that of the first; without chapters, the default track or all notes. */
    private List<String> contents(String lang) {
        Map<String, List<String>> chapters = new LinkedHashMap<>();
        for (String track : roles.having(Role.CHAPTERS, tracks)) {
            add(chapters, roles.lang(track), track);
        }
        if (!chapters.isEmpty()) {
            return chapters.getOrDefault(lang, chapters.values().iterator().next());
        }
        List<String> notes = new ArrayList<>();
        for (String track : tracks) {
            // A track that states no kind may hold captions in clips that also have titles and links.
            boolean mixed = roles.of(track) == Role.SPEECH
                    && roles.kind(track) == Kind.CAPTIONS
                    && roles.source(track).kind() == null;
            if (plain.lists(track)
                    && roles.source(track).parent().isEmpty()
                    && (mixed || roles.of(track) == Role.NOTES)) {
                notes.add(track);
            }
        }
        return notes.contains(Clip.DEFAULT_TRACK) ? List.of(Clip.DEFAULT_TRACK) : notes;
    }

    /** A speaker's first track is what they say. One of another language or kind says the same again. */
    private void findOriginal() {
        List<String> speech = roles.having(Role.SPEECH, tracks);
        Map<String, String> first = new HashMap<>();
        for (String track : speech) {
            if (!isCaptions(track)) {
                first.putIfAbsent(roles.speaker(track), track);
                first.putIfAbsent("", track);
            }
        }
        for (String track : speech) {
            first.putIfAbsent(roles.speaker(track), track);
        }
        for (String track : speech) {
            String model = first.getOrDefault(roles.speaker(track), track);
            boolean sameLang = lang(track).equals(lang(model));
            if (sameLang && isCaptions(track) == isCaptions(model)) {
                original.add(track);
            } else if (sameLang) {
                add(versions, key(lang(track), "captions"), track);
            } else {
                add(versions, key(lang(track), lang(track).isEmpty() ? stem(track) : ""), track);
            }
        }
    }

    /** An utterance's second translation into one language is a version of its own, so that the two never stack. */
    private void findTranslations() {
        Map<String, String> taken = new HashMap<>();
        for (String name : roles.having(Role.TRANSLATION, tracks)) {
            ClipTrack track = roles.source(name);
            String lang = lang(name);
            if (!track.vocabulary().isEmpty() || (lang.isEmpty() && track.kind() == Kind.NOTES)) {
                continue;
            }
            taken.putIfAbsent(key(lang, track.parent()), track.name());
            List<String> others = versions.get(key(lang, ""));
            boolean byLanguage = !lang.isEmpty()
                    && !lang.equals(commonLang(original))
                    && track.name().equals(taken.get(key(lang, track.parent())))
                    && (others == null || roles.of(others.get(0)) == Role.TRANSLATION);
            add(versions, key(lang, byLanguage ? "" : stem(name)), name);
        }
    }

    private String lang(String track) {
        return Strings.firstNonEmpty(roles.lang(track), plain.captionLang(track));
    }

    private String commonLang(List<String> names) {
        for (String name : names) {
            if (!lang(name).equals(lang(names.get(0)))) {
                return "";
            }
        }
        return names.isEmpty() ? "" : lang(names.get(0));
    }

    private boolean isCaptions(String track) {
        return roles.kind(track) == Kind.CAPTIONS;
    }

    /** ELAN users name one tier of several speakers {@code ft@A}, {@code ft@B}. */
    private String stem(String track) {
        String name = roles.source(track).name();
        int at = name.indexOf('@');
        return at > 0 ? name.substring(0, at) : name;
    }

    private static String key(String lang, String label) {
        return lang + " " + label;
    }

    private static void add(Map<String, List<String>> groups, String key, String track) {
        groups.computeIfAbsent(key, any -> new ArrayList<>()).add(track);
    }
}

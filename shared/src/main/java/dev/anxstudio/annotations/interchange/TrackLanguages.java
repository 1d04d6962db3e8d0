package dev.anxstudio.annotations.interchange;

import dev.anxstudio.document.Caption;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The language of each track: the one that it states, else the one that all its clips have, else the document's. */
public final class TrackLanguages {
    private TrackLanguages() {}

    /** By the track's name; empty where the language is unknown or mixed. */
    public static Map<String, String> of(Document document) {
        String inherited = document.attributes().lang();
        Map<String, String> languages = new HashMap<>();
        for (Clip clip : document.clips()) {
            languages.merge(clip.track(), languageOf(clip, inherited), TrackLanguages::shared);
        }
        for (ClipTrack track : document.clipTracks()) {
            if (!track.lang().isEmpty()) {
                languages.put(track.name(), track.lang());
            }
            languages.putIfAbsent(track.name(), inherited);
        }
        return languages;
    }

    /** The language that all tracks with clips have; empty if there is no such one. */
    public static String common(Document document) {
        Map<String, String> languages = of(document);
        List<String> used = document.tracks();
        String common = used.isEmpty() ? "" : languages.getOrDefault(used.get(0), "");
        for (String track : used) {
            common = shared(common, languages.getOrDefault(track, ""));
        }
        return common;
    }

    /** As in XML, the innermost element that states a language decides. */
    private static String languageOf(Clip clip, String inherited) {
        String outer = stated(clip.attributes().lang(), inherited);
        Caption caption = clip.caption();
        String language = caption == null ? null : stated(caption.attributes().lang(), outer);
        for (Clip.Description description : clip.descriptions()) {
            String own = stated(description.attributes().lang(), outer);
            language = language == null ? own : shared(language, own);
        }
        return language == null ? outer : language;
    }

    private static String stated(String own, String inherited) {
        return own.isEmpty() ? inherited : own;
    }

    private static String shared(String one, String other) {
        return one.equalsIgnoreCase(other) ? one : "";
    }
}

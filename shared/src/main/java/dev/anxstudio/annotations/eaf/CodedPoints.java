package dev.anxstudio.annotations.eaf;

import dev.anxstudio.annotations.interchange.ClipCollector;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Vocabulary;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** ELAN has no points, so a value that its vocabulary calls one is written as an annotation of a frame's length. */
final class CodedPoints {
    static final int MILLISECONDS = 40;

    private final Document document;

    /** By track. One that has a parent or children is left out, since their times must fit each other. */
    private final Map<String, Vocabulary> vocabularies = new HashMap<>();

    CodedPoints(Document document) {
        this.document = document;
        for (ClipTrack track : document.declaredTracks()) {
            Vocabulary vocabulary = document.vocabulary(track.vocabulary());
            if (vocabulary != null
                    && track.parent().isEmpty()
                    && vocabulary.entries().stream().anyMatch(Vocabulary.Entry::point)) {
                vocabularies.put(track.name(), vocabulary);
            }
        }
        document.declaredTracks().forEach(track -> vocabularies.remove(track.parent()));
    }

    boolean contains(Clip clip) {
        return clip.end() == null && hasPointValue(clip);
    }

    /** The document with the short annotations of such values as points again. */
    Document restored() {
        List<Clip> clips = new ArrayList<>(document.clips());
        clips.replaceAll(clip -> hasPointValue(clip) && isShort(clip) ? ClipCollector.asPoint(clip) : clip);
        return document.withClips(clips);
    }

    private boolean hasPointValue(Clip clip) {
        Vocabulary vocabulary = vocabularies.get(clip.track());
        Vocabulary.Entry entry = vocabulary == null ? null : vocabulary.entry(clip.text());
        return entry != null && entry.point();
    }

    private static boolean isShort(Clip clip) {
        Timestamp end = clip.end();
        return end != null && end.value().minus(clip.start().value()).toTicks(1000) <= MILLISECONDS;
    }
}

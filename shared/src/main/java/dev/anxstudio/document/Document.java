package dev.anxstudio.document;

import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timeline;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A recording's annotations.
 *
 * @param granulerate the ticks a second in which an Annodex file should time the clips, if the author chose
 * @param clips in the author's order; one without a key is given one from its position
 */
public record Document(
        Attributes attributes, @Nullable Rational granulerate, Stream stream, Head head, List<Clip> clips) {
    public static final Document EMPTY = new Document(Attributes.NONE, null, Stream.NONE, Head.titled(""), List.of());

    public Document {
        List<Clip> keyed = new ArrayList<>(clips.size());
        for (Clip clip : clips) {
            keyed.add(clip.key().isEmpty() ? clip.withKey("c" + keyed.size()) : clip);
        }
        clips = Collections.unmodifiableList(keyed);
    }

    public Timeline timeline() {
        return stream.timeline();
    }

    /** The names of the tracks that have clips: the default track first, then in order of appearance. */
    public List<String> tracks() {
        Set<String> names = new LinkedHashSet<>();
        for (Clip clip : clips) {
            names.add(clip.track());
        }
        List<String> tracks = new ArrayList<>(names);
        if (tracks.remove(Clip.DEFAULT_TRACK)) {
            tracks.add(0, Clip.DEFAULT_TRACK);
        }
        return tracks;
    }

    public Document withAttributes(Attributes newAttributes) {
        return new Document(newAttributes, granulerate, stream, head, clips);
    }

    public Document withStream(Stream newStream) {
        return new Document(attributes, granulerate, newStream, head, clips);
    }

    public Document withHead(Head newHead) {
        return new Document(attributes, granulerate, stream, newHead, clips);
    }

    public Document withClips(List<Clip> newClips) {
        return new Document(attributes, granulerate, stream, head, newClips);
    }
}

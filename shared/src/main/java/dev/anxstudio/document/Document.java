package dev.anxstudio.document;

import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timeline;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A recording's annotations.
 *
 * @param granulerate the ticks a second in which an Annodex file should time the clips, if the author chose
 * @param clips in the author's order; one without a key is given an unused one from its position
 */
public record Document(
        Attributes attributes, @Nullable Rational granulerate, Stream stream, Head head, List<Clip> clips) {
    public static final Document EMPTY = new Document(Attributes.NONE, null, Stream.NONE, Head.titled(""), List.of());

    public Document {
        clips = Collections.unmodifiableList(keyed(clips));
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

    private static List<Clip> keyed(List<Clip> clips) {
        List<Clip> keyed = new ArrayList<>(clips.size());
        Set<String> taken = null;
        int number = 0;
        for (Clip clip : clips) {
            if (!clip.key().isEmpty()) {
                keyed.add(clip);
                continue;
            }
            taken = taken == null ? keys(clips) : taken;
            number = Math.max(number, keyed.size());
            while (taken.contains("c" + number)) {
                number++;
            }
            keyed.add(clip.withKey("c" + number++));
        }
        return keyed;
    }

    private static Set<String> keys(List<Clip> clips) {
        Set<String> keys = new HashSet<>();
        clips.forEach(clip -> keys.add(clip.key()));
        return keys;
    }
}

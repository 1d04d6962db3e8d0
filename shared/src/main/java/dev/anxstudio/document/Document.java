package dev.anxstudio.document;

import dev.anxstudio.collections.ChunkedList;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timeline;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A recording's annotations.
 *
 * @param granulerate the ticks a second in which an Annodex file should time the clips, if the author chose
 * @param clips in the author's order; one without a key is given an unused one from its position
 * @param declaredTracks in order; a clip may also name a track that is not declared. {@link #clipTracks} has all
 * @param extras what a format holds beyond this model, carried so that it can be written back. The names are XML name
 *     tokens that begin with the format's, such as {@code eaf.date}. Views and search do not show extras
 */
public record Document(
        Attributes attributes,
        @Nullable Rational granulerate,
        Stream stream,
        Head head,
        List<Clip> clips,
        List<ClipTrack> declaredTracks,
        List<Vocabulary> vocabularies,
        Map<String, String> extras) {
    public static final Document EMPTY = new Document(Attributes.NONE, null, Stream.NONE, Head.titled(""), List.of());

    public Document {
        // A project's list cannot change and has its keys, so an edit need not pay for a copy.
        clips = clips instanceof ChunkedList ? clips : Collections.unmodifiableList(keyed(clips));
        declaredTracks = List.copyOf(declaredTracks);
        vocabularies = List.copyOf(vocabularies);
        extras = Extras.copyOf(extras);
    }

    /** A document whose tracks are only the names that its clips give. */
    public Document(Attributes attributes, @Nullable Rational granulerate, Stream stream, Head head, List<Clip> clips) {
        this(attributes, granulerate, stream, head, clips, List.of(), List.of(), Extras.NONE);
    }

    public Timeline timeline() {
        return stream.timeline();
    }

    /** The names of the tracks that have clips: those declared, then the default track, then in order of appearance. */
    public List<String> tracks() {
        return TrackList.namesInUse(this);
    }

    /** All tracks in that order, the empty ones too. */
    public List<ClipTrack> clipTracks() {
        return TrackList.all(this);
    }

    /** By name, each track's kind: the one that it states, else the one that its clips suggest. */
    public Map<String, ClipTrack.Kind> trackKinds() {
        return TrackList.kinds(this);
    }

    public @Nullable Vocabulary vocabulary(String name) {
        for (Vocabulary vocabulary : vocabularies) {
            if (vocabulary.name().equals(name)) {
                return vocabulary;
            }
        }
        return null;
    }

    public Document withTracks(List<ClipTrack> newTracks) {
        return new Document(attributes, granulerate, stream, head, clips, newTracks, vocabularies, extras);
    }

    public Document withVocabularies(List<Vocabulary> newVocabularies) {
        return new Document(attributes, granulerate, stream, head, clips, declaredTracks, newVocabularies, extras);
    }

    /** Replaces all extras. */
    public Document withExtras(Map<String, String> newExtras) {
        return new Document(attributes, granulerate, stream, head, clips, declaredTracks, vocabularies, newExtras);
    }

    public Document withGranulerate(@Nullable Rational newRate) {
        return new Document(attributes, newRate, stream, head, clips, declaredTracks, vocabularies, extras);
    }

    public Document withAttributes(Attributes newAttributes) {
        return new Document(newAttributes, granulerate, stream, head, clips, declaredTracks, vocabularies, extras);
    }

    public Document withStream(Stream newStream) {
        return new Document(attributes, granulerate, newStream, head, clips, declaredTracks, vocabularies, extras);
    }

    public Document withHead(Head newHead) {
        return new Document(attributes, granulerate, stream, newHead, clips, declaredTracks, vocabularies, extras);
    }

    public Document withClips(List<Clip> newClips) {
        return new Document(attributes, granulerate, stream, head, newClips, declaredTracks, vocabularies, extras);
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

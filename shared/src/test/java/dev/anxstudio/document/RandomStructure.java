package dev.anxstudio.document;

import dev.anxstudio.document.ClipTrack.Kind;
import dev.anxstudio.document.ClipTrack.Relation;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Documents with dependent tracks, vocabularies and extras. No two clips have the same text. */
public final class RandomStructure {
    private static final List<String> TEXTS = List.of("", "a", " Löffel ", "水🐬", "<&\"'>", "a\nb\tc", "]]>", "x  y");

    private final Random random;
    private final List<Clip> clips = new ArrayList<>();

    private RandomStructure(long seed) {
        random = new Random(seed);
    }

    /** Within ten seconds. If {@code irregular}, parents may overlap, have no length or have no end. */
    public static Document document(long seed, boolean irregular) {
        return new RandomStructure(seed).document(irregular);
    }

    private Document document(boolean irregular) {
        Vocabulary.Entry entry =
                new Vocabulary.Entry(text(), text(), text(), "#00ff7F", random.nextBoolean(), extras());
        Vocabulary vocabulary = new Vocabulary("v" + text(), text(), List.of(entry, entry.withValue("b")), extras());
        List<ClipTrack> tracks = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            tracks.add(new ClipTrack(
                    "t" + text() + i,
                    pick(List.of("", "#123abc")),
                    pick(List.of(Kind.values())),
                    pick(List.of("", "de-CH")),
                    text(),
                    text(),
                    i == 0 ? "" : pick(tracks).name(),
                    pick(List.of(Relation.values())),
                    pick(List.of("", vocabulary.name())),
                    random.nextBoolean(),
                    "",
                    extras()));
        }
        for (int i = 0; i < 4; i++) {
            int start = irregular ? random.nextInt(6) : 2 * i + 1;
            int end = start + (irregular ? random.nextInt(4) : 1 + random.nextInt(2));
            add(tracks, tracks.get(0), Clip.of("", at(start), irregular && random.nextInt(4) == 0 ? null : at(end)));
        }
        return Document.EMPTY
                .withTracks(tracks)
                .withVocabularies(List.of(vocabulary))
                .withExtras(extras())
                .withClips(clips);
    }

    private void add(List<ClipTrack> tracks, ClipTrack track, Clip placed) {
        String key = "k" + clips.size();
        Clip clip =
                placed.withKey(key).withTrack(track.name()).withDescription(key).withExtra("eaf.id", text());
        clips.add(clip);
        for (ClipTrack child : tracks) {
            if (child.parent().equals(track.name()) && random.nextInt(4) > 0) {
                add(tracks, child, clip.withParent(key));
            }
        }
    }

    private static Timestamp at(int seconds) {
        return Timestamp.of(Rational.of(seconds));
    }

    private Map<String, String> extras() {
        return Map.of("eaf.type", text(), "other.a-b", text());
    }

    private String text() {
        return pick(TEXTS);
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}

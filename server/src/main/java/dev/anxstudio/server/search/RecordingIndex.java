package dev.anxstudio.server.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one recording, as a search needs them in memory. Clips are numbered in order of time, after the row for
 * the recording as a whole. Clip {@code n} has its title as text {@code 2n} and its body as text {@code 2n + 1}.
 */
final class RecordingIndex {
    static final int NO_CLIP = -1;

    private static final int TITLE_WEIGHT = 3;
    private static final double TYPICAL_WORDS = 20;

    /** Scores are whole numbers, so that {@link Ranking} can sort by counting. This is the most for a phrase in a body. */
    private static final int FULL_SCORE = 1000;

    private final IndexedRecording recording;
    private final long revision;
    private final WordIndex words;
    private final long[] rows;
    private final List<TrackLabel> tracks = new ArrayList<>();
    private final int[] trackNumbers;
    private final int[] previous;
    private final int[] next;

    /** A track's name and its participant. Both are empty for the recording as a whole. */
    record TrackLabel(String name, String participant) {}

    /** The clips of this recording that a search finds, in order of time, with a score for each. */
    record Matches(RecordingIndex index, int[] clips, int[] scores) {

        /** How many are on each of the {@linkplain #tracks tracks}. */
        int[] countByTrack() {
            int[] counts = new int[index.tracks.size()];
            for (int clip : clips) {
                counts[index.trackNumbers[clip]]++;
            }
            return counts;
        }
    }

    private record Stored(long row, String key, TrackLabel track, double start, String title, String body) {
        /** Leaves nothing to the order in which rows were written, or to a database's collation. */
        static final Comparator<Stored> ORDER = Comparator.<Stored, Boolean>comparing(it -> !it.key.isEmpty())
                .thenComparingDouble(Stored::start)
                .thenComparing(it -> it.track.name())
                .thenComparing(Stored::body)
                .thenComparing(Stored::title)
                .thenComparing(Stored::key);
    }

    private RecordingIndex(IndexedRecording recording, long revision, List<Stored> clips) {
        this.recording = recording;
        this.revision = revision;
        rows = new long[clips.size()];
        trackNumbers = new int[clips.size()];
        previous = new int[clips.size()];
        next = new int[clips.size()];
        Arrays.fill(next, NO_CLIP);
        List<String> texts = new ArrayList<>();
        Map<TrackLabel, Integer> latest = new HashMap<>();
        for (int clip = 0; clip < clips.size(); clip++) {
            Stored stored = clips.get(clip);
            rows[clip] = stored.row();
            texts.add(stored.title());
            texts.add(stored.body());
            Integer before = stored.key().isEmpty() ? null : latest.put(stored.track(), clip);
            previous[clip] = before == null ? NO_CLIP : before;
            if (before == null) {
                trackNumbers[clip] = tracks.size();
                tracks.add(stored.track());
            } else {
                trackNumbers[clip] = trackNumbers[before];
                next[before] = clip;
            }
        }
        words = new WordIndex(texts);
    }

    /** Reads an origin that exists, in a transaction that sees one moment. */
    static RecordingIndex read(Handle handle, String origin, long revision) {
        IndexedRecording recording = handle.select(
                        "SELECT " + IndexedRecording.COLUMNS + " FROM cache_origins o WHERE id = ?", origin)
                .map((row, context) -> IndexedRecording.of(row))
                .one();
        List<Stored> clips = handle
                .select(
                        "SELECT id, clip_key, track, speaker, start_time, title, body FROM cache_clips WHERE origin = ?",
                        origin)
                .map((row, context) -> new Stored(
                        row.getLong(1),
                        row.getString(2),
                        new TrackLabel(row.getString(3), row.getString(4)),
                        row.getDouble(5),
                        row.getString(6),
                        row.getString(7)))
                .list()
                .stream()
                .sorted(Stored.ORDER)
                .toList();
        return new RecordingIndex(recording, revision, clips);
    }

    /** Null if there are none. */
    @Nullable
    Matches match(SearchQuery query, SearchFilter filter) {
        List<BitSet> phrases = new ArrayList<>();
        for (SearchQuery.Phrase phrase : query.phrases()) {
            BitSet starts = words.find(phrase);
            if (starts.isEmpty()) {
                return null;
            }
            phrases.add(starts);
        }
        int[] scores = new int[rows.length];
        BitSet clips = score(phrases.get(0), scores);
        phrases.subList(1, phrases.size()).forEach(starts -> clips.and(score(starts, scores)));
        boolean[] wanted = new boolean[tracks.size()];
        for (int i = 0; i < wanted.length; i++) {
            wanted[i] = filter.admits(tracks.get(i));
        }
        int[] found = new int[clips.cardinality()];
        int count = 0;
        for (int clip = clips.nextSetBit(0); clip >= 0; clip = clips.nextSetBit(clip + 1)) {
            if (wanted[trackNumbers[clip]]) {
                scores[count] = scores[clip];
                found[count++] = clip;
            }
        }
        return count == 0 ? null : new Matches(this, Arrays.copyOf(found, count), Arrays.copyOf(scores, count));
    }

    /** The highest score that a clip can have. */
    static int maxScore(SearchQuery query) {
        return query.phrases().size() * (TITLE_WEIGHT + 1) * FULL_SCORE;
    }

    IndexedRecording recording() {
        return recording;
    }

    long revision() {
        return revision;
    }

    List<TrackLabel> tracks() {
        return tracks;
    }

    /** A clip's id in {@code cache_clips}, for as long as the revision holds. */
    long row(int clip) {
        return rows[clip];
    }

    /** The clip before this one on its track, or {@link #NO_CLIP}. */
    int before(int clip) {
        return previous[clip];
    }

    int after(int clip) {
        return next[clip];
    }

    /** Roughly, in bytes. */
    long size() {
        return 1000 + 20L * rows.length + words.size();
    }

    /**
     * Adds a phrase's weight to the clips that have it, and returns those. It is BM25's term weight: repeats count for
     * less and less, and long texts for less. How rare a word is does not count, since that would depend on what is hidden.
     */
    private BitSet score(BitSet starts, int[] scores) {
        BitSet clips = new BitSet(rows.length);
        words.countByText(starts, (text, times) -> {
            double weight = times / (times + 0.3 + 0.9 / TYPICAL_WORDS * words.wordsIn(text));
            int score = (int) (weight * FULL_SCORE);
            scores[text / 2] += score * (text % 2 == 0 ? TITLE_WEIGHT : 1);
            clips.set(text / 2);
        });
        return clips;
    }
}

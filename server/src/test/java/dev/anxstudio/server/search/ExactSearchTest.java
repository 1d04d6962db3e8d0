package dev.anxstudio.server.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.server.db.DataFolder;
import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.search.SearchFilter.Facet;
import dev.anxstudio.testing.Postgres;
import dev.anxstudio.testing.ScratchFolders;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timestamp;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;

/**
 * Compares every page of a search with what {@link String#contains} finds, on both databases. The searches last from
 * try to try while the recordings are rewritten, so an index or a row id that had gone stale would show.
 */
class ExactSearchTest {
    /** How a word is written, and what it counts as. The test does no folding or cutting of its own. */
    private static final String[][] WORDS = {
        {"the", "the"},
        {"The", "the"},
        {"then", "then"},
        {"thé", "the"},
        {"sea,", "sea"},
        {"SEAL", "seal"},
        {"Straße", "strasse"},
        {"strasse", "strasse"},
        {"l'eau", "l eau"},
        {"北京", "北 京"},
        {"京", "京"},
        {"京北", "京 北"},
        {"ｺｰﾋｰ", "コ ー ヒ ー"},
        {"コーヒー", "コ ー ヒ ー"},
        {"t", "t"},
        {"Ёж", "еж"},
        {"x".repeat(70) + "a", "x".repeat(70) + "a"},
        {"x".repeat(70) + "b", "x".repeat(70) + "b"}
    };

    private static final Map<String, String> PARTICIPANTS = Map.of("a", "Ann", "b", "Ann", "c", "Bo");
    private static final List<String> TRACKS = List.of("a", "b", "c");
    private static final Map<Database, ClipSearch> SEARCHES = new LinkedHashMap<>();

    /** Words as they are written, and as they count with a space on each side of each. */
    private record Text(String written, String counted) {
        static Text random(Random random, int words) {
            List<String[]> chosen =
                    random.ints(words, 0, WORDS.length).mapToObj(i -> WORDS[i]).toList();
            return new Text(
                    chosen.stream().map(word -> word[0]).collect(Collectors.joining(" ")),
                    chosen.stream().map(word -> word[1]).collect(Collectors.joining(" ", " ", " ")));
        }
    }

    private record Known(String id, String recording, String track, Text title, Text body) {
        boolean has(Text term) {
            return title.counted.contains(term.counted) || body.counted.contains(term.counted);
        }
    }

    @BeforeContainer
    static void open() throws IOException {
        String sqlite = DataFolder.create(ScratchFolders.folder("exact-search")).sqliteUrl();
        for (String url : List.of(sqlite, Postgres.shared().newDatabase())) {
            Database database = Database.open(url);
            SEARCHES.put(database, new ClipSearch(database));
        }
    }

    @AfterContainer
    static void close() {
        SEARCHES.keySet().forEach(Database::close);
    }

    @Property(tries = 12, seed = "21", shrinking = ShrinkingMode.OFF)
    void thePagesHoldEveryMatchOnce(@ForAll long seed) {
        Random random = new Random(seed);
        List<Known> clips = new ArrayList<>();
        Stream.of("one", "two", "three").forEach(recording -> clips.addAll(rewrite(recording, random)));
        for (int i = 0; i < 12; i++) {
            List<Text> terms = Stream.generate(() -> term(random))
                    .limit(1 + random.nextInt(4) / 3)
                    .toList();
            String query = terms.stream().map(Text::written).collect(Collectors.joining(" "));
            SearchFilter filter = SearchFilter.NONE
                    .with(Facet.TRACK, i % 4 == 1 ? List.of("a", "c") : List.of())
                    .with(Facet.PARTICIPANT, i % 5 == 1 ? List.of("Ann") : List.of());
            List<Known> expected = clips.stream()
                    .filter(clip -> terms.stream().allMatch(clip::has))
                    .filter(clip -> filter.values(Facet.TRACK).isEmpty() || !clip.track.equals("b"))
                    .filter(clip -> filter.values(Facet.PARTICIPANT).isEmpty() || !clip.track.equals("c"))
                    .toList();
            boolean byRecording = i % 3 == 0;

            List<List<String>> found = SEARCHES.values().stream()
                    .map(search -> allPages(search, query, filter, byRecording, expected))
                    .toList();

            assertThat(found.get(0))
                    .as(query)
                    .containsExactlyInAnyOrderElementsOf(
                            expected.stream().map(Known::id).toList())
                    .isEqualTo(found.get(1));
        }
    }

    private static List<String> allPages(
            ClipSearch search, String query, SearchFilter filter, boolean byRecording, List<Known> expected) {
        List<String> ids = new ArrayList<>();
        for (int page = 1; page <= expected.size() / ClipSearch.PAGE_SIZE + 1; page++) {
            ClipSearch.Results results = search.find(new SearchRequest(query, filter, null, page, byRecording, false));
            assertThat(results.total()).as(query).isEqualTo(expected.size());
            assertThat(results.counts().recording().items().stream()
                            .collect(Collectors.toMap(HitCounts.HitCount::name, count -> (long) count.hits())))
                    .isEqualTo(
                            expected.stream().collect(Collectors.groupingBy(Known::recording, Collectors.counting())));
            results.page().forEach(result -> ids.add(result.line().hit().clipId()));
        }
        return ids;
    }

    /** A word or a phrase, which may end in a prefix. */
    private static Text term(Random random) {
        Text text = Text.random(random, 1 + random.nextInt(5) / 3);
        return random.nextInt(3) == 0
                ? new Text('"' + text.written + "\"*", text.counted.stripTrailing())
                : new Text('"' + text.written + '"', text.counted);
    }

    private static List<Known> rewrite(String recording, Random random) {
        List<Known> known = new ArrayList<>();
        List<Clip> clips = new ArrayList<>();
        for (int i = random.nextInt(60); i > 0; i--) {
            Known clip = new Known(
                    recording + i,
                    recording,
                    TRACKS.get(random.nextInt(TRACKS.size())),
                    Text.random(random, random.nextInt(3)),
                    Text.random(random, random.nextInt(30) == 0 ? 3000 : random.nextInt(9)));
            known.add(clip);
            clips.add(Clip.of(clip.track, Timestamp.of(Rational.of(random.nextInt(20))), null)
                    .withAttributes(Attributes.NONE.withId(clip.id).withTitle(clip.title.written))
                    .withDescription(clip.body.written));
        }
        Document document = Document.EMPTY
                .withTracks(TRACKS.stream()
                        .map(name -> ClipTrack.named(name).withParticipant(PARTICIPANTS.get(name)))
                        .toList())
                .withClips(clips);
        ClipOrigin origin = new ClipOrigin(ClipOrigin.Kind.MEDIA, recording, "media/" + recording, "", "1", 0);
        SEARCHES.keySet().forEach(database -> new IndexWriter(database).put(origin, document));
        return known;
    }
}

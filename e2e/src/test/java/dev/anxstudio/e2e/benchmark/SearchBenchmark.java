package dev.anxstudio.e2e.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.e2e.tools.PackagedJar;
import dev.anxstudio.io.PercentEncoding;
import dev.anxstudio.server.db.DataFolder;
import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.search.ClipOrigin;
import dev.anxstudio.server.search.IndexWriter;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.RunningServer;
import dev.anxstudio.testing.Subprocess;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timestamp;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Search over 1,000,000 clips in 1,000 recordings, on SQLite. A clip has 12 words, and one in ten a title of 3, drawn
 * from 50,000 made-up words by Zipf's law, so the commonest is in most clips. Queries are drawn the same way: one word,
 * two words, a phrase or a prefix of four letters, in turn. Each is timed over HTTP against the jar, after 400 to warm
 * it, beside {@code grep -F} looking for the same first word in the same text as one file. The index is built once and
 * kept in the benchmark folder.
 */
public final class SearchBenchmark {
    private static final int RECORDINGS = 1000;
    private static final int CLIPS_EACH = 1000;
    private static final int VOCABULARY = 50_000;
    private static final int QUERIES = 400;
    private static final String[] KINDS = {"One word", "Two words", "A phrase", "A prefix"};

    private final Random random = new Random(1);
    private final String[] words = new String[VOCABULARY];

    private SearchBenchmark() {
        Arrays.setAll(
                words,
                any -> random.ints(4 + random.nextInt(6), 'a', 'z' + 1)
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining()));
    }

    public static void main(String[] arguments) throws IOException {
        DataFolder data = DataFolder.create(LongMedia.folder().resolve("search"));
        Path text = data.root().resolve("clips.txt");
        if (!Files.exists(text)) {
            new SearchBenchmark().fill(data, text);
        }
        try (RunningServer server = PackagedJar.serveOptimised(data.root())) {
            new SearchBenchmark().measure(new ApiClient(server.url()), text);
        }
    }

    private void fill(DataFolder data, Path text) throws IOException {
        StringBuilder all = new StringBuilder();
        try (Database database = Database.open(data.sqliteUrl())) {
            for (int i = 0; i < RECORDINGS; i++) {
                List<Clip> clips = new ArrayList<>();
                for (int j = 0; j < CLIPS_EACH; j++) {
                    Clip clip = Clip.of(Clip.DEFAULT_TRACK, Timestamp.of(Rational.of(j)), null)
                            .withDescription(text(12));
                    clips.add(j % 10 == 0 ? clip.withAttributes(Attributes.NONE.withTitle(text(3))) : clip);
                    all.append(clip.text()).append('\n');
                }
                String address = "https://example.org/" + i + ".anx";
                new IndexWriter(database)
                        .put(
                                new ClipOrigin(ClipOrigin.Kind.CRAWLED, address, address, "", "1", 0),
                                Document.EMPTY.withClips(clips));
            }
        }
        Files.writeString(text, all);
    }

    private void measure(ApiClient api, Path text) {
        double[][] times = new double[KINDS.length + 1][];
        Arrays.setAll(times, kind -> new double[kind < KINDS.length ? QUERIES / KINDS.length : QUERIES]);
        for (int i = -QUERIES; i < QUERIES; i++) {
            int kind = Math.floorMod(i, KINDS.length);
            String query = switch (kind) {
                case 0 -> text(1);
                case 1 -> text(2);
                case 2 -> '"' + text(2) + '"';
                default -> text(1).substring(0, 4) + "*";
            };
            double seconds = Timings.seconds(() ->
                    api.get("/api/search?q=" + PercentEncoding.encode(query)).ok());
            if (i >= 0) {
                times[kind][i / KINDS.length] = seconds;
                times[KINDS.length][i] = seconds;
            }
        }
        assertThat(api.get("/api/search?q=" + words[VOCABULARY / 2]).list("results"))
                .isNotEmpty();
        double grep = Timings.medians(
                9,
                () -> Timings.seconds(
                        () -> Subprocess.of("grep", "-cF", text(1), text).run()))[0];
        MarkdownTable table = new MarkdownTable(
                "Query", "Median", "95th percentile", "That against grep's " + MarkdownTable.seconds(grep), "Target");
        for (int kind = 0; kind < times.length; kind++) {
            Arrays.sort(times[kind]);
            double slow = times[kind][times[kind].length * 95 / 100];
            table.row(
                    kind < KINDS.length ? KINDS[kind] : "All",
                    MarkdownTable.seconds(Timings.median(times[kind])),
                    MarkdownTable.seconds(slow),
                    MarkdownTable.ratio(slow, grep),
                    kind < KINDS.length ? "" : MarkdownTable.target("at most 50 ms", slow <= 0.05));
        }
        table.print();
    }

    /** A rank whose logarithm is uniform has a chance in proportion to one over itself. */
    private String text(int count) {
        return IntStream.range(0, count)
                .mapToObj(any -> words[(int) Math.pow(VOCABULARY, random.nextDouble()) - 1])
                .collect(Collectors.joining(" "));
    }
}

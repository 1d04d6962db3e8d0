package dev.anxstudio.e2e.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Head;
import dev.anxstudio.e2e.tools.PackagedJar;
import dev.anxstudio.io.PercentEncoding;
import dev.anxstudio.server.db.DataFolder;
import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.db.Dialect;
import dev.anxstudio.server.db.Secrets;
import dev.anxstudio.server.search.ClipOrigin;
import dev.anxstudio.server.search.IndexWriter;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.Postgres;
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
 * Search over 1,000,000 clips in 1,000 projects, or as many as the argument says, on each database. A clip has 12
 * words, and one in ten a title of 3, drawn from 50,000 made-up words by Zipf's law, so the commonest is in most clips.
 * Queries are drawn the same way, or from the five commonest words. Each first page, with its total and counts, is
 * timed over HTTP against the jar after 200 to warm it: for someone who sees every project through a collection, and
 * for a member of every third. The peer is {@code grep -F} counting a word in the same text as one file.
 */
public final class SearchBenchmark {
    private static final int CLIPS = 1_000_000;
    private static final int VOCABULARY = 50_000;
    private static final int QUERIES = 200;
    private static final String[] KINDS = {"One word", "Two words", "A phrase", "A prefix", "The commonest words"};
    private static final List<String> PEOPLE = List.of("all", "some");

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
        int projects = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 1000;
        for (Dialect dialect : Dialect.values()) {
            DataFolder data = DataFolder.create(Files.createTempDirectory(LongMedia.folder(), "search"));
            try {
                new SearchBenchmark().run(dialect, data, projects);
            } finally {
                Subprocess.of("rm", "-rf", data.root()).run();
            }
        }
    }

    private void run(Dialect dialect, DataFolder data, int projects) throws IOException {
        String url =
                dialect == Dialect.SQLITE ? data.sqliteUrl() : Postgres.shared().newDatabase();
        Path text = data.root().resolve("clips.txt");
        try (Database database = Database.open(dialect == Dialect.SQLITE ? url : url + "&reWriteBatchedInserts=true")) {
            Files.writeString(text, fill(database, projects));
        }
        List<String> tokens = PEOPLE.stream()
                .map(person -> RunningServer.token(person, data.root(), "--database", url))
                .toList();
        try (RunningServer server = PackagedJar.serveOptimised(data.root(), "--database", url, "--max-rate", CLIPS)) {
            List<ApiClient> people =
                    tokens.stream().map(new ApiClient(server.url())::withToken).toList();
            double cold = Timings.seconds(() -> total(people.get(0), words[0]));
            assertThat(total(people.get(0), words[0])).isGreaterThan(CLIPS / 2);
            assertThat(total(people.get(1), words[0])).isBetween(CLIPS / 6, CLIPS / 4);
            double grep = Timings.medians(
                    9,
                    () -> Timings.seconds(
                            () -> Subprocess.of("grep", "-cF", text(1), text).run()))[0];
            MarkdownTable table = new MarkdownTable(
                    dialect + ", after a first search of " + MarkdownTable.seconds(cold),
                    "Median",
                    "95th percentile",
                    "That against grep's " + MarkdownTable.seconds(grep),
                    "Target");
            time(people.get(0));
            double[][] times = time(people.get(0));
            for (int kind = 0; kind < KINDS.length; kind++) {
                addRow(table, KINDS[kind], times[kind], grep);
            }
            addRow(table, "All", joined(times), grep);
            addRow(table, "All, seeing a third", joined(time(people.get(1))), grep);
            table.print();
        }
    }

    /** Writes the index and no more of each project than its row, which is far quicker than the API. Returns the text. */
    private CharSequence fill(Database database, int projects) {
        database.execute("INSERT INTO collections (id, name, created) VALUES ('c', 'Corpus', 0)");
        PEOPLE.forEach(id ->
                database.execute("INSERT INTO people (id, username, name, created) VALUES (?, ?, ?, 0)", id, id, id));
        database.execute("INSERT INTO collection_members (collection, person, role) VALUES ('c', 'all', 'viewer')");
        StringBuilder all = new StringBuilder();
        for (int i = 0; i < projects; i++) {
            List<Clip> clips = new ArrayList<>();
            for (int j = 0; j < CLIPS / projects; j++) {
                Clip clip = Clip.of("speaker " + j % 3, Timestamp.of(Rational.of(j)), null)
                        .withDescription(text(12));
                clips.add(j % 10 == 0 ? clip.withAttributes(Attributes.NONE.withTitle(text(3))) : clip);
                all.append(clip.text()).append('\n');
            }
            String id = Secrets.newId();
            Document document =
                    Document.EMPTY.withHead(Head.titled("Interview " + i)).withClips(clips);
            boolean shared = i % 3 == 0;
            database.change(handle -> {
                handle.execute(
                        "INSERT INTO projects (id, title, created, modified, sequence, collection) VALUES (?, '', 0, 0, 0, 'c')",
                        id);
                if (shared) {
                    handle.execute("INSERT INTO members (project, person, role) VALUES (?, 'some', 'viewer')", id);
                }
            });
            new IndexWriter(database).put(new ClipOrigin(ClipOrigin.Kind.PROJECT, id, "", "", "0", 0), document);
        }
        return all;
    }

    /** The seconds that each query took, by kind. */
    private double[][] time(ApiClient person) {
        double[][] times = new double[KINDS.length][QUERIES / KINDS.length];
        for (int i = 0; i < QUERIES; i++) {
            String query = switch (i % KINDS.length) {
                case 0 -> text(1);
                case 1 -> text(2);
                case 2 -> '"' + text(2) + '"';
                case 3 -> text(1).substring(0, 2 + random.nextInt(3)) + "*";
                default -> words[random.nextInt(5)] + (random.nextBoolean() ? "" : " " + words[random.nextInt(5)]);
            };
            times[i % KINDS.length][i / KINDS.length] = Timings.seconds(() -> total(person, query));
        }
        return times;
    }

    private static int total(ApiClient person, String query) {
        return person.get("/api/search?q=" + PercentEncoding.encode(query))
                .ok()
                .json()
                .get("total")
                .asInt();
    }

    private static double[] joined(double[][] times) {
        return Arrays.stream(times).flatMapToDouble(Arrays::stream).toArray();
    }

    private static void addRow(MarkdownTable table, String name, double[] times, double grep) {
        Arrays.sort(times);
        double slow = times[times.length * 95 / 100];
        table.row(
                name,
                MarkdownTable.seconds(Timings.median(times)),
                MarkdownTable.seconds(slow),
                MarkdownTable.ratio(slow, grep),
                MarkdownTable.target("at most 100 ms", slow <= 0.1));
    }

    /** A rank whose logarithm is uniform has a chance in proportion to one over itself. */
    private String text(int count) {
        return IntStream.range(0, count)
                .mapToObj(any -> words[(int) Math.pow(VOCABULARY, random.nextDouble()) - 1])
                .collect(Collectors.joining(" "));
    }
}

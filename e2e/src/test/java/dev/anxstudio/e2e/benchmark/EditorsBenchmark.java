package dev.anxstudio.e2e.benchmark;

import dev.anxstudio.e2e.tools.PackagedJar;
import dev.anxstudio.edit.Change;
import dev.anxstudio.edit.ItemKind;
import dev.anxstudio.edit.Operation;
import dev.anxstudio.edit.Project;
import dev.anxstudio.edit.sync.PeerPosition;
import dev.anxstudio.edit.sync.Snapshot;
import dev.anxstudio.edit.sync.SyncMessage;
import dev.anxstudio.testing.Anx;
import dev.anxstudio.testing.ApiClient;
import dev.anxstudio.testing.Await;
import dev.anxstudio.testing.LiveEditor;
import dev.anxstudio.testing.Postgres;
import dev.anxstudio.testing.RunningServer;
import dev.anxstudio.testing.Subprocess;
import dev.anxstudio.text.json.Json;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;

/**
 * 100 editors on one project of 10,000 clips. Each is a guest with a WebSocket of its own to the packaged server, and
 * once a second, at its own random moment, rewords a clip and moves its playhead. An edit's delay runs from the moment
 * at which it was due until the last of the 100 sockets has received its commit, so it includes the flush to disk and
 * any lateness of the sender. The first 15 s are not counted. The editors share the machine with the server,
 * so they only note arrivals; one more, a full replica, must end equal to the server's state. With PostgreSQL, half of
 * them are on each of two nodes. The peer is a bare append and flush of 300 bytes in the same folder: the least that
 * any durable acknowledgement takes.
 *
 * <p>Arguments: the seconds to measure for (30).
 */
public final class EditorsBenchmark {
    private static final int EDITORS = 100;
    private static final int CLIPS = 10_000;
    private static final int WARM_SECONDS = 15;
    private static final long SECOND = 1_000_000_000L;
    private static final String ID_MARK = "{\"id\":\"bench-";

    private final int rounds;
    private final long[] due;
    private final AtomicLongArray seenByAll;
    private final AtomicIntegerArray arrivals;

    private EditorsBenchmark(int seconds) {
        rounds = WARM_SECONDS + seconds;
        due = new long[rounds * EDITORS];
        seenByAll = new AtomicLongArray(due.length);
        arrivals = new AtomicIntegerArray(due.length);
    }

    public static void main(String[] arguments) throws IOException {
        int seconds = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 30;
        Path folder = Files.createTempDirectory(Files.createDirectories(LongMedia.folder()), "editors");
        MarkdownTable table = new MarkdownTable(
                "100 editors, an edit a second each",
                "Median",
                "95th percentile",
                "99th",
                "Bare flush, 95th",
                "Target");
        try {
            try (RunningServer only = serve(folder.resolve("sqlite"))) {
                report(table, "SQLite, one node", new EditorsBenchmark(seconds).run(only, only), folder);
            }
            String database = Postgres.shared().newDatabase();
            try (RunningServer first = serve(folder.resolve("shared"), "--database", database);
                    RunningServer second = serve(folder.resolve("shared"), "--database", database)) {
                report(table, "PostgreSQL, two nodes", new EditorsBenchmark(seconds).run(first, second), folder);
            }
        } finally {
            Subprocess.of("rm", "-rf", folder).run();
        }
        table.print();
    }

    private static RunningServer serve(Path data, String... options) {
        return new RunningServer(Subprocess.of(
                Anx.JAVA, "-jar", PackagedJar.PATH, "serve", "--port", 0, "--data", data, List.of(options)));
    }

    private static void report(MarkdownTable table, String name, double[] delays, Path folder) throws IOException {
        table.row(
                name,
                millis(percentile(delays, 50)),
                millis(percentile(delays, 95)),
                millis(percentile(delays, 99)),
                millis(percentile(flushes(folder), 95)),
                MarkdownTable.target("50 ms", percentile(delays, 95) <= 0.05));
    }

    /** Returns each counted edit's delay in seconds. */
    private double[] run(RunningServer first, RunningServer second) {
        ApiClient owner = first.administrator("owner", "a long password");
        StringBuilder cmml = new StringBuilder("<cmml><head><title>Long</title></head>");
        for (int i = 0; i < CLIPS; i++) {
            cmml.append("<clip start='%d' end='%d'><desc>%s</desc></clip>".formatted(i, i + 1, wording(-1)));
        }
        String project = owner.newProject(cmml + "</cmml>");
        String secret = ApiClient.secretOf(
                owner.post(project + "/links", Map.of("role", "editor")).string("url"));
        try (LiveEditor witness = LiveEditor.join(owner, project)) {
            String start = witness.edit(edit -> edit.setTitle("Begun"));
            witness.awaitSaved();
            List<Editor> editors = new ArrayList<>();
            for (int i = 0; i < EDITORS; i++) {
                ApiClient guest = new ApiClient((i % 2 == 0 ? first : second).url());
                guest.post("/api/guest/accept", Map.of("secret", secret, "name", "Editor " + i))
                        .ok();
                editors.add(new Editor(guest, project, new SyncMessage.Hello(1, start, List.of())));
            }
            edit(editors);
            for (int number = 0; number < due.length; number++) {
                int edit = number;
                Await.until("all have edit " + edit, () -> arrivals.get(edit) == EDITORS);
            }
            Project stored = Snapshot.fromJson(
                            owner.get(project + "/snapshot?v=2").text())
                    .project();
            Await.until(
                    "the full replica equals the server's state",
                    () -> witness.project().equals(stored));
        }
        return IntStream.range(WARM_SECONDS * EDITORS, due.length)
                .mapToDouble(i -> (seenByAll.get(i) - due[i]) / (double) SECOND)
                .toArray();
    }

    private void edit(List<Editor> editors) {
        long[] moments = new Random(1).longs(EDITORS, 0, SECOND).sorted().toArray();
        long start = System.nanoTime();
        for (int number = 0; number < due.length; number++) {
            int round = number / EDITORS;
            int editor = number % EDITORS;
            due[number] = start + round * SECOND + moments[editor];
            while (System.nanoTime() < due[number]) {
                LockSupport.parkNanos(due[number] - System.nanoTime());
            }
            String key = "c" + editor * (CLIPS / EDITORS);
            Change change = new Change(ItemKind.CLIP, key, description(round - 1), description(round));
            editors.get(editor)
                    .send(new SyncMessage.Submit(List.of(new Operation("bench-" + number, "Type", List.of(change)))));
            editors.get(editor).send(new SyncMessage.Moved(new PeerPosition(round, true, List.of(key))));
        }
    }

    private static Json description(int round) {
        return Json.object().put("description", Map.of("text", wording(round)));
    }

    private static String wording(int round) {
        return "What the speaker says at this point, in wording number " + round;
    }

    private static double[] flushes(Path folder) throws IOException {
        double[] seconds = new double[200];
        try (FileChannel file =
                FileChannel.open(folder.resolve("flush"), StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
            for (int i = 0; i < seconds.length; i++) {
                long start = System.nanoTime();
                file.write(ByteBuffer.allocate(300));
                file.force(false);
                seconds[i] = (System.nanoTime() - start) / (double) SECOND;
            }
        }
        return seconds;
    }

    private static double percentile(double[] values, int percent) {
        return Arrays.stream(values).sorted().toArray()[(values.length * percent + 99) / 100 - 1];
    }

    private static String millis(double seconds) {
        return String.format(Locale.ROOT, "%.1f ms", seconds * 1000);
    }

    private final class Editor implements WebSocket.Listener {
        private static final HttpClient HTTP =
                HttpClient.newBuilder().executor(Runnable::run).build();

        private final StringBuilder received = new StringBuilder();
        private final CompletableFuture<Void> welcomed = new CompletableFuture<>();
        private CompletableFuture<WebSocket> sent;

        Editor(ApiClient guest, String project, SyncMessage.Hello hello) {
            WebSocket.Builder builder = HTTP.newWebSocketBuilder();
            guest.headers().forEach(builder::header);
            sent = builder.buildAsync(URI.create(guest.url().replace("http", "ws") + project + "/live"), this);
            send(hello);
            welcomed.orTimeout(1, TimeUnit.MINUTES).join();
        }

        void send(SyncMessage message) {
            sent = sent.thenCompose(socket -> socket.sendText(message.toJson(), true));
        }

        @Override
        public CompletionStage<?> onText(WebSocket socket, CharSequence part, boolean last) {
            received.append(part);
            if (last) {
                note(received.toString());
                received.setLength(0);
            }
            socket.request(1);
            return null;
        }

        private void note(String message) {
            welcomed.complete(null);
            for (int at = message.indexOf(ID_MARK); at >= 0; at = message.indexOf(ID_MARK, at + 1)) {
                int from = at + ID_MARK.length();
                int number = Integer.parseInt(message, from, message.indexOf('"', from), 10);
                seenByAll.accumulateAndGet(
                        number, System.nanoTime(), (one, other) -> one == 0 ? other : Math.max(one, other));
                arrivals.incrementAndGet(number);
            }
        }
    }
}

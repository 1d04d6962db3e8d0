package dev.anxstudio.server.project.listing;

import dev.anxstudio.server.db.Columns;
import dev.anxstudio.server.db.Database;
import dev.anxstudio.server.tasks.TaskScheduler;
import dev.anxstudio.time.Rational;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Projects' lengths. Measuring one takes its whole document and a look into its media, so it is done only for projects
 * that are listed, and kept until they change.
 */
final class LengthCache {
    private static final Duration PATIENCE = Duration.ofMillis(250);

    /** Changes with each commit, and whenever a file is added, replaced or removed. */
    private static final String STATE = """
            SELECT p.id, l.millis, l.version AS measured,
                p.sequence || ':' || (SELECT COUNT(*) || ':' || COALESCE(MAX(created), 0) FROM media WHERE project = p.id) AS version
            FROM projects p LEFT JOIN cache_lengths l ON l.project = p.id WHERE p.id IN (<projects>)""";

    private final Database database;
    private final TaskScheduler scheduler;
    private final LengthMeter meter;
    private final Set<String> waiting = ConcurrentHashMap.newKeySet();

    /** {@code millis} is as last measured, and out of date unless {@code current}. */
    record Length(String project, String version, @Nullable Long millis, boolean current) {}

    LengthCache(Database database, TaskScheduler scheduler, LengthMeter meter) {
        this.database = database;
        this.scheduler = scheduler;
        this.meter = meter;
    }

    /** By project. Those that are out of date are measured in the background, and waited for only briefly. */
    Map<String, Length> of(List<String> projects) {
        Map<String, Length> lengths = stored(projects);
        List<Length> stale = lengths.values().stream()
                .filter(length -> !length.current() && waiting.add(length.project()))
                .toList();
        if (stale.isEmpty()) {
            return lengths;
        }
        CountDownLatch done = new CountDownLatch(1);
        scheduler.soon("measure projects", () -> {
            for (Length length : stale) {
                TaskScheduler.attempt("measure a project", () -> measure(length));
                waiting.remove(length.project());
            }
            done.countDown();
        });
        try {
            done.await(PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return stored(projects);
    }

    private void measure(Length stale) {
        Rational seconds = meter.measure(stale.project());
        database.execute(
                "INSERT INTO cache_lengths (project, version, millis) SELECT id, ?, CAST(? AS BIGINT) FROM projects WHERE id = ?"
                        + " ON CONFLICT (project) DO UPDATE SET version = excluded.version, millis = excluded.millis",
                stale.version(),
                seconds == null ? null : seconds.toTicks(1000),
                stale.project());
    }

    private Map<String, Length> stored(List<String> projects) {
        return projects.isEmpty()
                ? Map.of()
                : database.read(handle -> handle.createQuery(STATE)
                        .bindList("projects", projects)
                        .map((row, context) -> new Length(
                                row.getString("id"),
                                row.getString("version"),
                                Columns.time(row, "millis"),
                                row.getString("version").equals(row.getString("measured"))))
                        .collect(Collectors.toMap(Length::project, length -> length)));
    }
}

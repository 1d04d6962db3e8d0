package dev.anxstudio.server.importing;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Problems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What an import tells its user: progress as it goes, and at the end what did not come in. */
public final class ImportLog {
    private final Path root;
    private final Consumer<String> progress;
    private final Set<String> failures = new LinkedHashSet<>();
    private final List<String> ignored = new ArrayList<>();
    private final Set<String> damaged = new LinkedHashSet<>();
    private final Map<Outcome, Integer> counts = new EnumMap<>(Outcome.class);

    /** What became of a recording. */
    enum Outcome {
        IMPORTED("imported"),
        EXTENDED("given new annotations"),
        PRESENT("already imported"),
        FAILED("not imported");

        private final String words;

        Outcome(String words) {
            this.words = words;
        }
    }

    /** Files are named from {@code root}, which is a real path. */
    public ImportLog(Path root, Consumer<String> progress) {
        this.root = root;
        this.progress = progress;
    }

    /** Whether every recording and annotation file came in. */
    public boolean isComplete() {
        return failures.isEmpty();
    }

    public List<String> summary() {
        List<String> lines = new ArrayList<>();
        list(lines, "Left out, as neither recordings nor annotations:", ignored);
        list(lines, "Read in spite of faults; see the remarks above:", damaged);
        list(lines, "Could not be read, or left out:", failures);
        lines.add(Stream.of(Outcome.values())
                .filter(outcome -> outcome == Outcome.IMPORTED || counts.containsKey(outcome))
                .map(outcome -> outcome.words + ": " + counts.getOrDefault(outcome, 0))
                .collect(Collectors.joining(", ")));
        return lines;
    }

    Path root() {
        return root;
    }

    String name(Path file) {
        return file.equals(root) ? root.toString() : root.relativize(file).toString();
    }

    void finished(int number, int total, Path recording, Outcome outcome, Problems remarks) {
        counts.merge(outcome, 1, Integer::sum);
        progress.accept("[" + number + "/" + total + "] " + name(recording) + ": " + outcome.words);
        remarks.list().forEach(remark -> progress.accept("    " + remark));
    }

    void damaged(Path file) {
        damaged.add(name(file));
    }

    void ignored(Path file) {
        ignored.add(name(file));
    }

    void failed(Path file, String reason) {
        failures.add(name(file) + ": " + reason);
    }

    void failed(Path file, InputException cause) {
        String message = String.valueOf(cause.inFile(name(file)).getMessage());
        failures.add(message.replace(file.toString(), name(file)));
    }

    private static void list(List<String> lines, String heading, Collection<String> items) {
        if (!items.isEmpty()) {
            lines.add(heading);
            items.stream().sorted().forEach(item -> lines.add("  " + item));
        }
    }
}

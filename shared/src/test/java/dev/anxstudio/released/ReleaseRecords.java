package dev.anxstudio.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * What each release offered, one fact a line, in {@code src/test/resources/released/VERSION}. A record is never edited.
 * To record a new release, copy {@code target/released} to a folder beside the others.
 */
final class ReleaseRecords {
    private static final String REQUIRES = " requires ";

    private ReleaseRecords() {}

    /**
     * Fails if a recorded fact is no longer true. A fact of the form "A requires B" is a demand on the user, so it works
     * the other way round: it may go, but may not be added to an A that was released.
     */
    static void assertKept(String name, Collection<String> facts) throws IOException {
        Set<String> current = new TreeSet<>(facts);
        writeCurrent(name, current);
        for (Path record : named(name)) {
            List<String> released = Files.readAllLines(record);
            List<String> broken = new ArrayList<>();
            for (String fact : released) {
                if (!fact.contains(REQUIRES) && !current.contains(fact)) {
                    broken.add("gone or changed: " + fact);
                }
            }
            for (String fact : current) {
                int end = fact.indexOf(REQUIRES);
                if (end >= 0 && released.contains(fact.substring(0, end)) && !released.contains(fact)) {
                    broken.add("newly required: " + fact);
                }
            }
            assertThat(broken)
                    .withFailMessage("Since %s:%n%s", record, String.join("\n", broken))
                    .isEmpty();
        }
    }

    /** The record of this name from each release that has one. */
    static List<Path> named(String name) throws IOException {
        try (Stream<Path> releases = Files.list(Path.of("src/test/resources/released"))) {
            List<Path> records = releases.map(release -> release.resolve(name))
                    .filter(Files::exists)
                    .toList();
            assertThat(records)
                    .as(name)
                    .isNotEmpty()
                    .allSatisfy(record -> assertThat(record).isNotEmptyFile());
            return records;
        }
    }

    static void writeCurrent(String name, Collection<String> facts) throws IOException {
        Path folder = Files.createDirectories(Path.of("target/released"));
        Files.writeString(folder.resolve(name), String.join("\n", new TreeSet<>(facts)) + "\n");
    }
}

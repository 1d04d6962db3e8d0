package dev.anxstudio.server.importing;

import dev.anxstudio.annotations.eaf.LinkedMedia;
import dev.anxstudio.annotations.registry.FormatRegistry;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.PercentEncoding;
import dev.anxstudio.io.Problems;
import dev.anxstudio.merging.FileNames;
import dev.anxstudio.merging.ImportUri;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Gives each annotation file to its recordings: those that it links, if it is ELAN's or CMML and they are in the folder,
 * and otherwise those beside it whose name it begins with.
 */
final class RecordingGrouper {
    private static final Set<String> LINKING_FORMATS = Set.of("eaf", "cmml");

    private final ImportLog log;

    /** By each recording's path, its path without the extension, and its name; all as {@link #key} gives them. */
    private final Map<String, List<Path>> byPath = new HashMap<>();

    private final Map<String, List<Path>> byStem = new HashMap<>();
    private final Map<String, List<Path>> byName = new HashMap<>();

    /** Recordings that are linked share one list. */
    private final Map<Path, List<Path>> together = new TreeMap<>();

    private final Map<Path, List<Sidecar>> sidecars = new HashMap<>();

    private RecordingGrouper(Set<Path> recordings, ImportLog log) {
        this.log = log;
        for (Path file : recordings) {
            index(byPath, file.toString(), file);
            index(byStem, file.resolveSibling(stem(file)).toString(), file);
            index(byName, file.getFileName().toString(), file);
            together.put(file, new ArrayList<>(List.of(file)));
            sidecars.put(file, new ArrayList<>());
        }
    }

    static List<RecordingGroup> group(FolderScan scan, ImportLog log) {
        RecordingGrouper grouper = new RecordingGrouper(scan.recordings, log);
        scan.annotations.forEach(grouper::place);
        return grouper.groups();
    }

    private void place(Path file) {
        List<Path> linked = linkedBy(file);
        if (!linked.isEmpty()) {
            attach(linked.get(0), new Sidecar(file, "", true));
            linked.forEach(other -> join(linked.get(0), other));
        } else if (!placeByName(file)) {
            reportStray(file);
        }
    }

    /** The longest name wins, so that {@code a.2.srt} goes to {@code a.2.mp4} rather than to {@code a.mp4}. */
    private boolean placeByName(Path file) {
        String name = stem(file);
        for (int end = name.length(); end > 0; end--) {
            String qualifier = name.substring(Math.min(end + 1, name.length()));
            char separator = end == name.length() ? '.' : name.charAt(end);
            if (separator == '.' || ((separator == '_' || separator == '-') && Sidecar.isLanguage(qualifier))) {
                String start = key(file.resolveSibling(name.substring(0, end)).toString());
                List<Path> named = byPath.getOrDefault(start, byStem.getOrDefault(start, List.of()));
                named.forEach(recording -> attach(recording, new Sidecar(file, qualifier, false)));
                if (!named.isEmpty()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Only recordings that the scan found count, so no file can have one read from outside the folder. */
    private List<Path> linkedBy(Path file) {
        if (!LINKING_FORMATS.contains(FolderScan.extension(file.getFileName().toString()))) {
            return List.of();
        }
        Document document;
        try {
            document = new Sidecar(file, "", true).read("", new Problems());
        } catch (InputException reportedWhenImported) {
            return List.of();
        }
        List<List<String>> media = LinkedMedia.of(document).stream()
                .map(LinkedMedia.Medium::addresses)
                .toList();
        if (media.isEmpty()) {
            media = document.stream().imports().stream()
                    .map(item -> List.of(ImportUri.resource(item.src())))
                    .toList();
        }
        boolean hasNamesake =
                byStem.containsKey(key(file.resolveSibling(stem(file)).toString()));
        return media.stream()
                .flatMap(addresses -> find(file, addresses, !hasNamesake).stream())
                .distinct()
                .toList();
    }

    /** Files are often moved after they were linked, so the only recording of that name anywhere may do too. */
    private Optional<Path> find(Path linking, List<String> addresses, boolean anywhere) {
        String name = ImportUri.fileName(addresses.get(0));
        List<Path> namesakes = byName.getOrDefault(key(name), List.of());
        return Stream.concat(addresses.stream(), Stream.of(name))
                .map(address -> address.replaceFirst("(?i)^file:(//(localhost)?(?=/))?", ""))
                .flatMap(address -> Stream.of(address, PercentEncoding.decode(address)))
                .flatMap(address -> at(linking, address).stream())
                .findFirst()
                .or(() -> anywhere && namesakes.size() == 1 ? Optional.of(namesakes.get(0)) : Optional.empty());
    }

    private List<Path> at(Path linking, String address) {
        try {
            Path path = linking.resolveSibling(address).normalize();
            return together.containsKey(path) ? List.of(path) : byPath.getOrDefault(key(path.toString()), List.of());
        } catch (InvalidPathException notAFile) {
            return List.of();
        }
    }

    /** A project knows its media by name, so two files of one name stay apart. */
    private void join(Path one, Path other) {
        List<Path> group = groupOf(one);
        if (group.contains(other)) {
            return;
        }
        List<Path> joining = groupOf(other);
        if (joining.stream()
                .anyMatch(file ->
                        group.stream().anyMatch(member -> member.getFileName().equals(file.getFileName())))) {
            log.failed(other, "it is linked with another recording of the same name, so it has a project of its own");
            return;
        }
        group.addAll(joining);
        joining.forEach(file -> together.put(file, group));
    }

    private void reportStray(Path file) {
        String extension = FolderScan.extension(file.getFileName().toString());
        boolean surelyAnnotations = FormatRegistry.sidecarExtensions().stream().anyMatch(extension::equalsIgnoreCase);
        if (surelyAnnotations || hasClips(file)) {
            log.failed(file, "no recording beside it has its name, and it links none in this folder");
        } else {
            log.ignored(file);
        }
    }

    private List<RecordingGroup> groups() {
        Map<String, Long> stems = together.values().stream()
                .distinct()
                .collect(Collectors.groupingBy(files -> key(stem(files.get(0))), Collectors.counting()));
        List<RecordingGroup> groups = new ArrayList<>();
        for (List<Path> files : together.values().stream().distinct().toList()) {
            Path first = files.get(0);
            List<Sidecar> all = files.stream()
                    .flatMap(file -> Objects.requireNonNull(sidecars.get(file)).stream())
                    .distinct()
                    .sorted(Comparator.comparing((Sidecar sidecar) -> !sidecar.linking())
                            .thenComparing(Sidecar::qualifier)
                            .thenComparing(Sidecar::file))
                    .toList();
            boolean ambiguous = stems.getOrDefault(key(stem(first)), 0L) > 1;
            groups.add(new RecordingGroup(
                    files, all, ambiguous ? log.name(first.resolveSibling(stem(first))) : stem(first)));
        }
        return groups;
    }

    private List<Path> groupOf(Path recording) {
        return Objects.requireNonNull(together.get(recording));
    }

    private void attach(Path recording, Sidecar sidecar) {
        Objects.requireNonNull(sidecars.get(recording)).add(sidecar);
    }

    private static boolean hasClips(Path file) {
        try {
            return !new Sidecar(file, "", false)
                    .read("", new Problems())
                    .clips()
                    .isEmpty();
        } catch (InputException notAnnotations) {
            return false;
        }
    }

    private static void index(Map<String, List<Path>> index, String name, Path file) {
        index.computeIfAbsent(key(name), absent -> new ArrayList<>()).add(file);
    }

    private static String stem(Path file) {
        return FileNames.withoutExtension(file.getFileName().toString());
    }

    /** Files that came from Windows or macOS may differ from their links in case, and in how accents are encoded. */
    private static String key(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }
}

package dev.anxstudio.server.importing;

import dev.anxstudio.server.project.media.MediaLibrary;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Recognises the recordings that are projects already: by their place and date if it can, and otherwise by their content. */
final class EarlierImports {
    private final Map<Long, List<ImportedStore.Imported>> bySize = new HashMap<>();
    private final Set<String> present = new HashSet<>();
    private final Set<String> presentNames = new HashSet<>();

    EarlierImports(List<ImportedStore.Imported> imported, Set<Path> recordings) {
        imported.forEach(entry ->
                bySize.computeIfAbsent(entry.size(), size -> new ArrayList<>()).add(entry));
        recordings.forEach(file -> present.add(file.toString()));
        recordings.forEach(file -> presentNames.add(file.getFileName().toString()));
    }

    /**
     * The earlier import of this file, which no other file can then claim; null if there is none.
     */
    ImportedStore.@Nullable Imported claim(Path file, Map<String, String> files) throws IOException {
        List<ImportedStore.Imported> candidates = bySize.getOrDefault(Files.size(file), new ArrayList<>());
        long modified = Files.getLastModifiedTime(file).toMillis();
        Predicate<ImportedStore.Imported> here = entry -> entry.path().equals(file.toString());
        ImportedStore.Imported found = first(candidates, here.and(entry -> entry.modified() == modified));
        List<ImportedStore.Imported> possible = found != null
                ? List.of()
                : candidates.stream()
                        .filter(here.or(entry -> mayBeElsewhere(entry, file, files)))
                        .sorted(Comparator.comparing((ImportedStore.Imported entry) -> !here.test(entry))
                                .thenComparing(entry -> !entry.files().equals(files)))
                        .toList();
        if (!possible.isEmpty()) {
            String hash = MediaLibrary.hashOf(file);
            found = first(possible, entry -> entry.hash().equals(hash));
        }
        candidates.remove(found);
        return found;
    }

    /** Whether the file, if its content is the entry's, is that one copied with its annotations, moved, or renamed. */
    private boolean mayBeElsewhere(ImportedStore.Imported entry, Path file, Map<String, String> files) {
        File former = new File(entry.path());
        boolean likeliest =
                former.getName().equals(file.getFileName().toString()) || !presentNames.contains(former.getName());
        return !present.contains(entry.path()) && (entry.files().equals(files) || (likeliest && !former.exists()));
    }

    private static ImportedStore.@Nullable Imported first(
            List<ImportedStore.Imported> entries, Predicate<ImportedStore.Imported> wanted) {
        return entries.stream().filter(wanted).findFirst().orElse(null);
    }
}

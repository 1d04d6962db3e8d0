package dev.anxstudio.server.importing;

import dev.anxstudio.annodex.Recording;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problem;
import dev.anxstudio.io.Problems;
import dev.anxstudio.io.file.FileSource;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.project.media.MediaLibrary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Imports a folder, one recording at a time. A file that fails is reported, and the rest go on. */
public final class FolderImporter {
    private static final int OPERATION_ID_LENGTH = 24;

    private final ImportTarget target;
    private final ImportLog log;
    private final EarlierImports earlier;
    private final String legacyEncoding;

    private FolderImporter(ImportTarget target, ImportLog log, EarlierImports earlier, String legacyEncoding) {
        this.legacyEncoding = legacyEncoding;
        this.target = target;
        this.log = log;
        this.earlier = earlier;
    }

    /** Imports the folder that the log is for. An empty {@code legacyEncoding} is guessed for each file. */
    public static void run(ImportTarget target, ImportLog log, String legacyEncoding) throws IOException {
        FolderScan scan = FolderScan.of(log, target.data().root());
        if (scan.recordings.isEmpty()) {
            log.failed(log.root(), "there is no recording in this folder");
        }
        List<RecordingGroup> groups = RecordingGrouper.group(scan, log);
        FolderImporter importer = new FolderImporter(
                target, log, new EarlierImports(target.imported().all(), scan.recordings), legacyEncoding);
        for (int i = 0; i < groups.size(); i++) {
            Problems problems = new Problems();
            log.finished(
                    i + 1, groups.size(), groups.get(i).first(), importer.attempt(groups.get(i), problems), problems);
        }
    }

    private ImportLog.Outcome attempt(RecordingGroup group, Problems problems) {
        try {
            ImportLog.Outcome outcome = importGroup(group, problems);
            if (problems.hasLeftOut()) {
                log.failed(group.first(), "a part of it was left out; see the remarks above");
            }
            return outcome;
        } catch (InputException e) {
            log.failed(group.first(), e);
        } catch (HttpError e) {
            log.failed(group.first(), e.detail());
        } catch (IOException e) {
            log.failed(group.first(), FileSource.describe(e));
        }
        Stream.concat(
                        group.recordings().stream().skip(1),
                        group.sidecars().stream().map(Sidecar::file))
                .forEach(file ->
                        log.failed(file, "it belongs with " + log.name(group.first()) + ", which was not imported"));
        return ImportLog.Outcome.FAILED;
    }

    private ImportLog.Outcome importGroup(RecordingGroup group, Problems problems) throws IOException {
        Map<String, String> files = new TreeMap<>();
        group.recordingNames().forEach(name -> files.put(name, ""));
        for (Sidecar sidecar : group.sidecars()) {
            try {
                files.put(key(group, sidecar), MediaLibrary.hashOf(sidecar.file()));
            } catch (IOException e) {
                log.failed(sidecar.file(), FileSource.describe(e));
            }
        }
        for (Path recording : group.recordings()) {
            ImportedStore.Imported before = earlier.claim(recording, files);
            if (before != null) {
                return extend(group, recording, before, files, problems);
            }
        }
        Document inside = inspect(group, problems);
        List<GroupAssembler.Annotations> annotations = new ArrayList<>();
        for (Sidecar sidecar : group.sidecars()) {
            try {
                annotations.add(new GroupAssembler.Annotations(sidecar, read(sidecar, problems)));
            } catch (InputException e) {
                files.remove(key(group, sidecar));
                log.failed(sidecar.file(), e);
            }
        }
        target.create(
                new GroupAssembler(group, problems).assemble(inside, annotations), group.recordings(), files, problems);
        return ImportLog.Outcome.IMPORTED;
    }

    /** Adds the annotation files that are new or mended. One that has changed is not read over what people have done since. */
    private ImportLog.Outcome extend(
            RecordingGroup group,
            Path recording,
            ImportedStore.Imported before,
            Map<String, String> files,
            Problems problems)
            throws IOException {
        Map<String, String> known = new TreeMap<>(before.files());
        for (Sidecar sidecar : group.sidecars()) {
            String hash = files.get(key(group, sidecar));
            if (hash == null || known.containsValue(hash)) {
                continue;
            }
            if (known.containsKey(key(group, sidecar))) {
                log.failed(
                        sidecar.file(), "it has changed since it was imported; bring it in with Import in the studio");
            } else if (add(group, sidecar, before.project(), hash, problems)) {
                known.put(key(group, sidecar), hash);
            }
        }
        group.recordings().stream()
                .filter(file -> !file.equals(recording)
                        && !known.containsKey(file.getFileName().toString()))
                .forEach(file -> log.failed(
                        file,
                        "it is linked with " + log.name(recording)
                                + ", which was imported without it; add it in the studio"));
        ImportedStore.Imported now = new ImportedStore.Imported(
                before.project(),
                recording.toString(),
                before.size(),
                Files.getLastModifiedTime(recording).toMillis(),
                before.hash(),
                known);
        if (!now.equals(before)) {
            target.imported().update(now);
        }
        return known.equals(before.files()) ? ImportLog.Outcome.PRESENT : ImportLog.Outcome.EXTENDED;
    }

    private boolean add(RecordingGroup group, Sidecar sidecar, String project, String hash, Problems problems)
            throws IOException {
        try {
            Document added = read(sidecar, problems);
            target.edit(
                    project,
                    hash.substring(0, OPERATION_ID_LENGTH),
                    Files.size(sidecar.file()),
                    (edit, now) -> new GroupAssembler(group, problems).addTo(edit, now, added, sidecar.name()));
            return true;
        } catch (InputException e) {
            log.failed(sidecar.file(), e);
        } catch (HttpError e) {
            log.failed(sidecar.file(), e.detail());
        }
        return false;
    }

    /** A damaged file that gives no clip counts as unread, so that it is taken once it is mended. */
    private Document read(Sidecar sidecar, Problems problems) {
        Problems own = new Problems();
        Document document = sidecar.read(legacyEncoding, own);
        for (Problem problem : own.list()) {
            problems.inFile(problem.file()).warn(problem.location(), problem.message());
        }
        if (own.hasViolations() && document.clips().isEmpty()) {
            throw InputException.malformed(Location.NONE, "it is damaged, and no clip could be read from it");
        } else if (own.hasLeftOut()) {
            log.failed(sidecar.file(), "a part of it was left out; see the remarks above");
        } else if (own.hasViolations()) {
            log.damaged(sidecar.file());
        }
        return document;
    }

    /** Throws unless every recording can be read, and gives what the first holds besides its media. */
    private Document inspect(RecordingGroup group, Problems problems) {
        Document inside = Document.EMPTY;
        for (Path file : group.recordings()) {
            try (FileSource source = FileSource.open(file)) {
                Recording recording = Recording.open(
                        source.buffered(), problems.inFile(file.getFileName().toString()));
                inside = file.equals(group.first()) ? recording.document() : inside;
            } catch (InputException e) {
                throw e.inFile(log.name(file));
            }
        }
        return inside;
    }

    /** Its path from the recording's folder, which stays the same when both are moved. */
    private static String key(RecordingGroup group, Sidecar sidecar) {
        return group.first().resolveSibling("").relativize(sidecar.file()).toString();
    }
}

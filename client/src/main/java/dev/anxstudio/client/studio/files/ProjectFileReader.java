package dev.anxstudio.client.studio.files;

import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.studio.model.ProjectArchive;
import dev.anxstudio.client.studio.session.ProjectMedia;
import dev.anxstudio.client.studio.store.LocalProjects;
import dev.anxstudio.client.studio.store.MediaStore;
import dev.anxstudio.client.studio.store.StoredProject;
import dev.anxstudio.client.studio.ui.ProgressDialog;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.client.worker.studio.MediaInfo;
import dev.anxstudio.client.worker.studio.MediaJobs;
import dev.anxstudio.document.Import;
import dev.anxstudio.edit.sync.Snapshot;
import dev.anxstudio.io.zip.ZipReader;
import dev.anxstudio.merging.ImportUri;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.teavm.jso.typedarrays.Int8Array;

/** Opens a project file as a new project. Its media is known by its content, whether inside the file or beside it. */
final class ProjectFileReader {
    private static final int MAX_UNPACKED_BYTES = 256 << 20;

    private final LocalFile file;
    private final FetchedRanges source;
    private final List<LocalFile> candidates;
    private final Map<String, Recording> recordingsBySrc = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();

    private record Recording(MediaInfo info, LocalFile file) {}

    private ProjectFileReader(List<LocalFile> all, int index) {
        candidates = new ArrayList<>(all);
        file = candidates.remove(index);
        source = new FetchedRanges(file);
    }

    /** A reader for the first project file among these, if there is one. */
    static Promise<Optional<ProjectFileReader>> find(List<LocalFile> files) {
        return Promise.each(IntStream.range(0, files.size()).boxed().toList(), index -> {
                    ProjectFileReader reader = new ProjectFileReader(files, index);
                    return reader.source.run(() -> reader.isProject() ? List.of(reader) : List.<ProjectFileReader>of());
                })
                .map(found -> found.stream().flatMap(List::stream).findFirst());
    }

    private boolean isProject() {
        return ZipReader.recognises(source.readUpTo(0, 4))
                && description(new ZipReader(source)).isPresent();
    }

    /** It lies in a folder if the archive was unpacked and packed again. */
    private static Optional<ZipReader.Member> description(ZipReader zip) {
        return zip.members().stream()
                .filter(member -> ("/" + member.name()).endsWith("/" + ProjectArchive.NAME))
                .findFirst();
    }

    void open(LocalProjects localProjects, Consumer<StoredProject> opened) {
        ProgressDialog progress = new ProgressDialog("Opening " + file.getName());
        Promise<ProjectArchive> done = new Promise<>();
        progress.onCancel(() -> done.fail(new BrowserException("AbortError", "")));
        source.run(() -> new ZipReader(source))
                .chain(zip -> read(zip, localProjects.mediaStore()))
                .then(done::complete, done::fail);
        progress.until(done)
                .then(
                        archive -> {
                            opened.accept(store(archive, localProjects));
                            Toasts.tell("Opened " + file.getName() + " as a new project.", warnings);
                        },
                        failure -> Toasts.failed("Could not open " + file.getName(), failure));
    }

    private Promise<ProjectArchive> read(ZipReader zip, MediaStore store) {
        ZipReader.Member first = description(zip).orElseThrow();
        String folder = first.name().substring(0, first.name().length() - ProjectArchive.NAME.length());
        List<ZipReader.Member> media = zip.members();
        media.removeIf(member -> member.size() == 0 || !member.name().startsWith(folder + ProjectArchive.MEDIA));
        return source.run(() -> ProjectArchive.read(zip.read(first, MAX_UNPACKED_BYTES)))
                .chain(archive -> Promise.each(
                                media,
                                member -> source.run(() -> candidates.add(unpack(zip, member)))
                                        .recover(failure -> warnings.add(Wording.sentence(failure))))
                        .chain(all -> Promise.each(candidates, candidate -> recognise(candidate, archive, store)))
                        .map(all -> archive));
    }

    /** As the studio saves it, a recording is a range of the archive, and is not read here. */
    private LocalFile unpack(ZipReader zip, ZipReader.Member member) {
        String name = member.name().substring(member.name().lastIndexOf('/') + 1);
        if (!member.isStored()) {
            return LocalFile.holding(Int8Array.fromJavaArray(zip.read(member, MAX_UNPACKED_BYTES)), name, "");
        }
        double start = (double) zip.dataOffset(member);
        return LocalFile.holding(file.slice(start, start + (double) member.size()), name, "");
    }

    private Promise<Boolean> recognise(LocalFile media, ProjectArchive archive, MediaStore store) {
        return MediaJobs.describe(media)
                .result()
                .chain(described -> {
                    MediaInfo info = described.media();
                    List<String> srcs = new ArrayList<>(archive.media().keySet());
                    srcs.removeIf(src -> info == null
                            || !info.resembles(
                                    Objects.requireNonNull(archive.media().get(src))));
                    if (info == null || srcs.isEmpty()) {
                        return Promise.done(warnings.add(
                                media.getName() + " is not a recording of this project, and was left out."));
                    }
                    return store.distinguish(info, media).map(own -> assign(new Recording(own, media), srcs));
                })
                .recover(failure -> warnings.add(media.getName() + " was left out: " + Wording.cause(failure)));
    }

    /** Among recordings that resemble each other, the name decides. */
    private boolean assign(Recording recording, List<String> srcs) {
        for (String src : srcs) {
            if (!recordingsBySrc.containsKey(src)
                    || ImportUri.fileName(src).equals(recording.file().getName())) {
                recordingsBySrc.put(src, recording);
            }
        }
        return true;
    }

    private StoredProject store(ProjectArchive archive, LocalProjects localProjects) {
        StoredProject project = localProjects.create(Snapshot.of(archive.project()));
        for (Import item : archive.project().document().stream().imports()) {
            MediaInfo info = archive.media().get(item.src());
            Recording recording = recordingsBySrc.get(item.src());
            if (recording != null) {
                ProjectMedia.keep(project, localProjects.mediaStore(), item, recording.info(), recording.file());
            } else if (info != null) {
                project.setMedia(item, info);
            }
        }
        return project;
    }
}

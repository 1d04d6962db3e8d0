package dev.anxstudio.client.studio.files;

import dev.anxstudio.annotations.AnnotationFormats;
import dev.anxstudio.client.browser.Later;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.studio.ui.Progress;
import dev.anxstudio.client.worker.Job;
import dev.anxstudio.client.worker.MediaInfo;
import dev.anxstudio.client.worker.MediaJobs;
import dev.anxstudio.cmml.Cmml;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.TextDecoder;
import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.typedarrays.Int8Array;

/** Files that a user brought at once, sorted by their content into media and annotations. */
record Haul(List<Media> media, List<Notes> notes, List<String> warnings) {
    /** {@code inside} holds its own annotations or chapters. */
    record Media(LocalFile file, MediaInfo info, Document inside) {}

    record Notes(String name, Document document) {}

    /** Reads behind a progress dialog. It fails as a whole if any file cannot be used. */
    static Later<Haul> read(List<LocalFile> files) {
        Progress progress =
                new Progress("Opening " + (files.size() == 1 ? files.get(0).getName() : files.size() + " files"));
        Haul haul = new Haul(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        return progress.until(Later.each(files, file -> {
                    Job<MediaJobs.Described> job = MediaJobs.describe(file);
                    progress.onCancel(job::cancel);
                    return job.result().chain(described -> haul.take(file, described));
                })
                .map(all -> haul));
    }

    private Later<Boolean> take(LocalFile file, MediaJobs.Described described) {
        MediaInfo info = described.media();
        if (info != null) {
            warnings.addAll(described.problems());
            return Later.done(media.add(new Media(file, info, Cmml.read(described.cmml(), new Problems()))));
        }
        if (file.getSize() > TextDecoder.MAX_BYTES) {
            throw InputException.unsupported(Location.NONE, "this is not a kind of recording that can be opened")
                    .inFile(file.getName());
        }
        return Later.of(file.arrayBuffer()).map(bytes -> {
            Problems problems = new Problems();
            Document document = AnnotationFormats.read(new Int8Array(bytes).toJavaArray(), file.getName(), problems);
            problems.list().forEach(problem -> warnings.add(problem.toString()));
            return notes.add(new Notes(file.getName(), document));
        });
    }
}

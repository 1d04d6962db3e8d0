package dev.anxstudio.client.studio.files;

import dev.anxstudio.client.browser.Later;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.studio.model.Notes;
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
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.teavm.jso.typedarrays.Int8Array;

/** Files that a user brought at once, sorted by their content into media and annotations. */
record Haul(List<Media> media, List<Notes.Read> notes, List<String> warnings) {
    /** {@code inside} holds its own annotations or chapters. */
    record Media(LocalFile file, MediaInfo info, Document inside) {}

    /** Reads behind a progress dialog. It fails as a whole if any file cannot be used. */
    static Later<Haul> read(List<LocalFile> files) {
        Progress progress =
                new Progress("Opening " + (files.size() == 1 ? files.get(0).getName() : files.size() + " files"));
        Haul haul = new Haul(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        Map<String, byte[]> others = new LinkedHashMap<>();
        return progress.until(Later.each(files, file -> {
                    Job<MediaJobs.Described> job = MediaJobs.describe(file);
                    progress.onCancel(job::cancel);
                    return job.result().chain(described -> haul.sort(file, described, others));
                })
                .map(sorted -> haul.withNotes(others)));
    }

    private Later<Boolean> sort(LocalFile file, MediaJobs.Described described, Map<String, byte[]> others) {
        MediaInfo info = described.media();
        if (info != null) {
            warnings.addAll(described.problems());
            return Later.done(media.add(new Media(file, info, Cmml.read(described.cmml(), new Problems()))));
        }
        if (file.getSize() > TextDecoder.MAX_BYTES) {
            throw InputException.unsupported(Location.NONE, "this is not a kind of recording that can be opened")
                    .inFile(file.getName());
        }
        return Later.of(file.arrayBuffer())
                .map(bytes -> others.put(file.getName(), new Int8Array(bytes).toJavaArray()) == null);
    }

    private Haul withNotes(Map<String, byte[]> others) {
        Map<String, Rational> lengths = new HashMap<>();
        media.forEach(file -> lengths.put(
                file.info().name(), file.info().end().minus(file.info().start())));
        Problems problems = new Problems();
        notes.addAll(new Notes(others, lengths, problems).read());
        problems.list().forEach(problem -> warnings.add(problem.toString()));
        if (notes.isEmpty() && media.isEmpty()) {
            throw InputException.unsupported(
                    Location.NONE, "pictures open only together with annotations that name them");
        }
        return this;
    }
}

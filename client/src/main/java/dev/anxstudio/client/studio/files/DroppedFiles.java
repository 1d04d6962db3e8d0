package dev.anxstudio.client.studio.files;

import dev.anxstudio.annotations.format.ReadSettings;
import dev.anxstudio.annotations.interchange.SpeakerTracks;
import dev.anxstudio.annotations.subtitles.RollingCaptions;
import dev.anxstudio.client.browser.BrowserText;
import dev.anxstudio.client.browser.LanguageNames;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.studio.model.AnnotationFiles;
import dev.anxstudio.client.studio.model.ImportTrial;
import dev.anxstudio.client.studio.store.MediaStore;
import dev.anxstudio.client.studio.ui.ProgressDialog;
import dev.anxstudio.client.worker.Job;
import dev.anxstudio.client.worker.studio.MediaInfo;
import dev.anxstudio.client.worker.studio.MediaJobs;
import dev.anxstudio.cmml.Cmml;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problem;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.TextDecoder;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.teavm.jso.typedarrays.Int8Array;

/** Files that a user dropped or chose together, sorted by their content into media and annotations. */
record DroppedFiles(List<Media> media, List<AnnotationFiles.Read> annotations, List<String> warnings) {
    /** {@code inside} holds its own annotations or chapters. */
    record Media(LocalFile file, MediaInfo info, Document inside) {}

    /** Reads behind a progress dialog. It fails as a whole if any file cannot be used. */
    static Promise<DroppedFiles> read(List<LocalFile> files, MediaStore store) {
        return read(files, store, List.of());
    }

    /** As {@link #read(List, MediaStore)}, for a project that has media already, by whose frames a table may count. */
    static Promise<DroppedFiles> read(List<LocalFile> files, MediaStore store, Collection<MediaInfo> present) {
        Map<String, ImportTrial> doubtful = new LinkedHashMap<>();
        ProgressDialog progress = new ProgressDialog(
                "Opening " + (files.size() == 1 ? files.get(0).getName() : files.size() + " files"));
        DroppedFiles dropped = new DroppedFiles(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        Map<String, byte[]> others = new LinkedHashMap<>();
        return progress.until(Promise.each(files, file -> {
                            Job<MediaJobs.Described> job = MediaJobs.describe(file);
                            progress.onCancel(job::cancel);
                            return job.result().chain(described -> dropped.sort(file, described, store, others));
                        })
                        .map(sorted -> dropped.withAnnotations(
                                others,
                                name -> dropped.settings(present),
                                (name, trial) -> trial.isDoubtful() && doubtful.put(name, trial) == null)))
                .chain(read -> doubtful.isEmpty() ? Promise.done(read) : read.settle(doubtful, others, present))
                .map(DroppedFiles::requireContent);
    }

    /** Asks about each doubtful file, and then reads all annotations again, so that they keep their order. */
    private Promise<DroppedFiles> settle(
            Map<String, ImportTrial> doubtful, Map<String, byte[]> others, Collection<MediaInfo> present) {
        Map<String, ReadSettings> settled = new HashMap<>();
        return Promise.each(
                        new ArrayList<>(doubtful.entrySet()),
                        file -> ImportPreview.ask(file.getKey(), file.getValue())
                                .map(chosen -> settled.put(file.getKey(), chosen) == null))
                .map(asked -> withAnnotations(
                        others, name -> settled.getOrDefault(name, settings(present)), (name, trial) -> false));
    }

    private ReadSettings settings(Collection<MediaInfo> present) {
        Rational frames = Stream.concat(infos(media).stream(), present.stream())
                .filter(info -> info.frameRate() > 0)
                .map(info -> ReadSettings.exact(Rational.of(Math.round(info.frameRate() * 1000), 1000)))
                .findFirst()
                .orElse(null);
        MediaInfo picture = Stream.concat(present.stream(), infos(media).stream())
                .filter(info -> info.width() > 0)
                .findFirst()
                .orElse(null);
        return ReadSettings.DEFAULT
                .withCodePages(BrowserText::decode)
                .withMedia(new ReadSettings.MediaMeasures(
                        frames, null, picture == null ? 0 : picture.width(), picture == null ? 0 : picture.height()));
    }

    /** The first annotation file's document, else that inside the first media file. */
    Document first() {
        return annotations.isEmpty()
                ? media.get(0).inside()
                : annotations.get(0).document();
    }

    DroppedFiles withSpeakerTracks() {
        Problems problems = new Problems();
        annotations.replaceAll(file -> new AnnotationFiles.Read(
                file.name(), SpeakerTracks.split(file.document(), problems.inFile(file.name()))));
        problems.list().forEach(problem -> warnings.add(problem.toString()));
        return this;
    }

    /** These files, with each line of rolling captions kept once. */
    DroppedFiles unrolled() {
        annotations.replaceAll(file -> RollingCaptions.areIn(file.document())
                ? new AnnotationFiles.Read(file.name(), RollingCaptions.unrolled(file.document()))
                : file);
        return this;
    }

    static List<MediaInfo> infos(Collection<Media> files) {
        return files.stream().map(Media::info).toList();
    }

    private Promise<Boolean> sort(
            LocalFile file, MediaJobs.Described described, MediaStore store, Map<String, byte[]> others) {
        MediaInfo info = described.media();
        if (info != null) {
            warnings.addAll(described.problems());
            return store.distinguish(info, file)
                    .map(own -> media.add(new Media(file, own, Cmml.read(described.cmml(), new Problems()))));
        }
        if (file.getSize() > TextDecoder.MAX_BYTES) {
            throw InputException.unsupported(Location.NONE, "this is not a kind of recording that can be opened")
                    .inFile(file.getName());
        }
        return Promise.of(file.arrayBuffer())
                .map(bytes -> others.put(file.getName(), new Int8Array(bytes).toJavaArray()) == null);
    }

    private DroppedFiles withAnnotations(
            Map<String, byte[]> others,
            Function<String, ReadSettings> settings,
            BiPredicate<String, ImportTrial> setAside) {
        Map<String, MediaInfo> byName = new HashMap<>();
        media.forEach(file -> byName.put(file.info().name(), file.info()));
        Problems problems = new Problems();
        List<AnnotationFiles.Read> read = new AnnotationFiles(others, byName, problems).read(settings, setAside);
        read.replaceAll(file -> file.withLanguageOfName(DroppedFiles::isLanguage));
        List<String> all = new ArrayList<>(warnings);
        problems.list().stream()
                .map(Problem::toString)
                .filter(text -> !warnings.contains(text))
                .forEach(all::add);
        return new DroppedFiles(media, read, all);
    }

    /** Only in small letters, and only of a language that has a code of two: many short words are rarer languages' codes. */
    private static boolean isLanguage(String word) {
        return LanguageNames.primary(word).length() == 2
                && Character.isLowerCase(word.charAt(0))
                && !LanguageNames.of(word).equals(word);
    }

    private DroppedFiles requireContent() {
        if (annotations.isEmpty() && media.isEmpty()) {
            throw InputException.unsupported(
                    Location.NONE, "pictures open only together with annotations that name them");
        }
        return this;
    }
}

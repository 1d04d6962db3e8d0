package dev.anxstudio.server.project.broadcast;

import dev.anxstudio.annodex.Recording;
import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Import;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.PercentEncoding;
import dev.anxstudio.io.Problems;
import dev.anxstudio.io.file.FileSource;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.project.media.MediaFile;
import dev.anxstudio.server.project.media.MediaLibrary;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.MediaUri;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.TemporalQuery;
import dev.anxstudio.time.Timeline;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The media that a project has before a broadcast. It stays where it is, and the broadcast follows it. */
record EarlierMedia(Document document, List<MediaFile> files) {
    /** Where a broadcast begins, in milliseconds on the document's axis. */
    long end() {
        Rational end = document.timeline().basetime();
        for (Import element : imports()) {
            MediaFile file = MediaLibrary.match(files, element.src());
            end = file == null ? end : end.max(endOf(element, file));
        }
        return end.times(1000).ceil();
    }

    /** The imports with a broadcast's file after them. */
    List<Import> followedBy(String name, long start) {
        List<Import> imports = new ArrayList<>(imports());
        Timestamp place = imports.isEmpty() ? null : Timestamp.of(Rational.of(start, 1000));
        imports.add(new Import(Attributes.NONE, PercentEncoding.encode(name), "", null, place, null, List.of()));
        return imports;
    }

    /**
     * A document that imports nothing goes with the project's only file. Imports of which none was ever uploaded only
     * name what the clips were first made for, and give way.
     */
    private List<Import> imports() {
        List<Import> imports = document.stream().imports();
        if (imports.isEmpty() && files.size() == 1) {
            return List.of(Import.of(PercentEncoding.encode(files.get(0).name())));
        }
        return imports.stream().anyMatch(element -> MediaLibrary.match(files, element.src()) != null)
                ? imports
                : List.of();
    }

    private Rational endOf(Import element, MediaFile file) {
        Timeline timeline = document.timeline();
        try (FileSource source = FileSource.open(file.path())) {
            Recording recording = Recording.open(source.buffered(), new Problems());
            TemporalQuery selection = MediaUri.parse(element.src()).selection();
            Rational end = element.start() == null ? timeline.basetime() : timeline.seconds(element.start());
            if (selection != null) {
                for (Interval interval : recording.resolve(selection)) {
                    end = end.plus(Objects.requireNonNull(interval.end()).minus(interval.start()));
                }
            } else {
                Rational last = Objects.requireNonNull(recording.extent().end());
                end = end.plus(
                        element.start() == null
                                ? last.minus(recording.timeline().basetime())
                                : recording.duration());
            }
            return element.end() == null ? end : end.min(timeline.seconds(element.end()));
        } catch (InputException e) {
            throw HttpError.conflict("a broadcast follows the project's media, but \"" + file.name()
                    + "\" cannot be read: " + e.reason());
        }
    }
}

package dev.anxstudio.server.project.listing;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.anxstudio.annodex.Recording;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Import;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Problems;
import dev.anxstudio.io.file.FileSource;
import dev.anxstudio.server.project.log.LogRegistry;
import dev.anxstudio.server.project.media.MediaFile;
import dev.anxstudio.server.project.media.MediaLibrary;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.MediaUri;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.TemporalQuery;
import dev.anxstudio.time.Timestamp;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out how long a project is: up to the end of its media or, if the server has none that it can read, of its clips. */
final class LengthMeter {
    private static final int MAX_REMEMBERED = 10_000;

    private final LogRegistry logs;
    private final MediaLibrary media;

    /** By a file's hash and the src that selects from it. An original never changes, and some must be read through. */
    private final Cache<String, Rational> durations =
            Caffeine.newBuilder().maximumSize(MAX_REMEMBERED).build();

    LengthMeter(LogRegistry logs, MediaLibrary media) {
        this.logs = logs;
        this.media = media;
    }

    /** In seconds; null if it has neither media nor clips. */
    @Nullable
    Rational measure(String project) {
        Document document = logs.of(project).current().project().document();
        List<MediaFile> files = media.of(project);
        Rational end = Rational.ZERO;
        for (Import item : document.stream().imports()) {
            MediaFile file = MediaLibrary.match(files, item.src());
            Rational duration = file == null
                    ? Rational.ZERO
                    : durations.get(file.hash() + item.src(), key -> duration(file, item.src()));
            if (duration.signum() > 0) {
                Rational until = offset(document, item.start()).plus(duration);
                end = end.max(item.end() == null ? until : until.min(offset(document, item.end())));
            }
        }
        if (end.signum() == 0) {
            for (Clip clip : document.clips()) {
                end = end.max(offset(document, clip.end() == null ? clip.start() : clip.end()));
            }
        }
        return end.signum() == 0 ? null : end;
    }

    /** From the start of the media. A clock time that the document does not relate to its media counts as none. */
    private static Rational offset(Document document, @Nullable Timestamp time) {
        try {
            return time == null
                    ? Rational.ZERO
                    : document.timeline()
                            .seconds(time)
                            .minus(document.timeline().basetime());
        } catch (InputException unrelated) {
            return Rational.ZERO;
        }
    }

    /** Zero if the file cannot be read. */
    private static Rational duration(MediaFile file, String src) {
        try (FileSource source = FileSource.open(file.path())) {
            Recording recording = Recording.open(source.buffered(), new Problems());
            TemporalQuery selection = MediaUri.parse(src).selection();
            if (selection == null) {
                return recording.duration();
            }
            Rational sum = Rational.ZERO;
            for (Interval part : recording.resolve(selection)) {
                Rational end = part.end() == null ? recording.extent().end() : part.end();
                sum = end == null ? sum : sum.plus(end.minus(part.start()));
            }
            return sum;
        } catch (InputException unreadable) {
            return Rational.ZERO;
        }
    }
}

package dev.anxstudio.client.studio.model;

import dev.anxstudio.client.worker.studio.MediaInfo;
import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Import;
import dev.anxstudio.document.Shift;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.TimeScheme;
import dev.anxstudio.time.Timeline;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Merges imported files into a document. */
public final class ImportMerger {
    private ImportMerger() {}

    /**
     * The clips of another file, ready to add. They keep their distance from the start of the media; ids that are taken
     * get a number; and a track that already has clips is left alone, in favour of one named after the file.
     */
    public static List<Clip> clipsFor(Document target, Document added, String fileName) {
        return clipsFor(
                target,
                added,
                fileName,
                target.timeline().basetime().minus(added.timeline().basetime()));
    }

    /** The same for the annotations or chapters inside a media file: they go where its import puts the file. */
    public static List<Clip> clipsInside(Document target, Document inside, Import item, MediaInfo info) {
        Rational shift =
                Seconds.exact(ImportPlacement.of(item, target.timeline(), info).offset());
        return clipsFor(target, inside, info.name(), shift);
    }

    private static List<Clip> clipsFor(Document target, Document added, String fileName, Rational shift) {
        Timeline from = added.timeline();
        Set<String> occupied = new HashSet<>(target.tracks());
        Set<String> taken = new HashSet<>(occupied);
        taken.addAll(added.tracks());
        Map<String, String> tracks = new HashMap<>();
        for (String track : added.tracks()) {
            String stem = added.tracks().size() == 1 ? FileNames.withoutExtension(fileName) : track;
            tracks.put(track, occupied.contains(track) ? claim(stem, taken) : track);
        }
        List<Clip> clips = new ArrayList<>();
        for (Clip clip : added.clips()) {
            Clip placed = Shift.retime(
                    clip,
                    time -> shift.signum() == 0 && time.scheme() != TimeScheme.CLOCK
                            ? time
                            : Timestamp.of(from.seconds(time).plus(shift).max(Rational.ZERO)));
            clips.add(placed.withTrack(tracks.getOrDefault(clip.track(), clip.track())));
        }
        return ClipIds.distinct(target, clips);
    }

    /**
     * An import for a further file. Sound for a silent picture, or a picture for sound, plays along with what is there;
     * anything else follows it.
     *
     * @param present the document's imports whose files are known
     */
    public static Import importFor(Document document, Map<Import, MediaInfo> present, MediaInfo added) {
        Set<String> taken = new HashSet<>();
        document.stream().imports().forEach(item -> taken.add(ImportPlacement.fileName(item.src())));
        String name = added.name();
        String stem = FileNames.withoutExtension(name);
        for (int number = 2; taken.contains(name); number++) {
            name = stem + "-" + number + added.name().substring(stem.length());
        }
        double end = 0;
        boolean follows = false;
        for (Map.Entry<Import, MediaInfo> entry : present.entrySet()) {
            MediaInfo info = entry.getValue();
            follows |= (info.video() && added.video()) || (info.audio() && added.audio());
            end = Math.max(
                    end,
                    ImportPlacement.of(entry.getKey(), document.timeline(), info)
                            .span()
                            .end());
        }
        Timestamp start = follows ? Timestamp.of(Seconds.exact(Seconds.ceilMillis(end))) : null;
        return new Import(Attributes.NONE, ImportPlacement.src(name), "", null, start, null, List.of());
    }

    /** Takes and returns {@code stem}, or else the first free one of {@code stem-2}, {@code stem-3} and so on. */
    static String claim(String stem, Set<String> taken) {
        String name = stem;
        for (int number = 2; !taken.add(name); number++) {
            name = stem + "-" + number;
        }
        return name;
    }
}

package dev.anxstudio.client.studio.model;

import dev.anxstudio.annotations.eaf.Eaf;
import dev.anxstudio.annotations.eaf.LinkedMedia;
import dev.anxstudio.client.worker.studio.MediaInfo;
import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Import;
import dev.anxstudio.document.Shift;
import dev.anxstudio.edit.Edit;
import dev.anxstudio.io.Problems;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.TimeScheme;
import dev.anxstudio.time.Timeline;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Merges imported files into a document. */
public final class ImportMerger {
    private ImportMerger() {}

    /**
     * Adds another file's clips, tracks, vocabularies and extras. Clips keep their distance from the start of the media, ids
     * that are taken get a number, and {@link TrackImport} names the tracks.
     *
     * @return what the user should know of it
     */
    public static List<String> add(Edit edit, Document target, Document added, String fileName) {
        Problems problems = new Problems();
        Document timed = LinkedImports.inStep(target, added, problems);
        long moved = LinkedMedia.appliedOrigin(timed) - LinkedMedia.appliedOrigin(added);
        Rational shift = target.timeline().basetime().minus(added.timeline().basetime());
        List<String> remarks = add(edit, target, timed, fileName, shift);
        if (moved != 0) {
            remarks.add("the clips of " + fileName + " were moved by "
                    + Rational.of(moved, 1000).toDecimal(3) + " s, to where this project has the media that it links");
        }
        problems.list().forEach(problem -> remarks.add(problem.toString()));
        return remarks;
    }

    /** The same for the annotations or chapters inside a media file: they go where its import puts the file. */
    public static List<String> addInside(Edit edit, Document target, Document inside, Import item, MediaInfo info) {
        Rational shift =
                Seconds.exact(ImportPlacement.of(item, target.timeline(), info).offset());
        return add(edit, target, inside, info.name(), shift);
    }

    private static List<String> add(Edit edit, Document target, Document added, String fileName, Rational shift) {
        TrackImport names = new TrackImport(target, added, fileName);
        Timeline from = added.timeline();
        List<Clip> clips = new ArrayList<>();
        for (Clip clip : added.clips()) {
            Clip placed = Shift.retime(
                    clip,
                    time -> shift.signum() == 0 && time.scheme() != TimeScheme.CLOCK
                            ? time
                            : Timestamp.of(from.seconds(time).plus(shift).max(Rational.ZERO)));
            clips.add(placed.withTrack(names.trackName(clip.track())));
        }
        edit.tracks().putAll(Document.EMPTY.withTracks(names.tracks()).withVocabularies(names.vocabularies()));
        edit.addClips(ClipIds.distinct(target, clips));
        Map<String, String> extras = LinkedMedia.extrasFor(target, added);
        extras.putAll(target.extras());
        edit.setExtras(extras);
        List<String> remarks = names.renamings();
        if (!extras.entrySet().containsAll(added.extras().entrySet())) {
            remarks.add("where " + fileName + " and this project differ in settings of the whole file, such as ELAN's"
                    + " date and properties, the project's were kept");
        }
        return remarks;
    }

    /**
     * A document's tracks and vocabularies alone: its own extras are about its recording. A kind that only its clips showed is
     * now stated.
     */
    public static Document templateOf(Document document) {
        Map<String, ClipTrack.Kind> kinds = document.trackKinds();
        List<ClipTrack> tracks = document.clipTracks().stream()
                .filter(track -> track.overflowOf().isEmpty())
                .map(track -> kinds.get(track.name()) == ClipTrack.Kind.NOTES
                        ? track
                        : track.withKind(kinds.get(track.name())))
                .toList();
        return Document.EMPTY.withTracks(tracks).withVocabularies(document.vocabularies());
    }

    /** What {@link #templateOf} leaves out that its user might expect; empty if nothing. */
    public static String lostInTemplate(Document document) {
        List<String> types = Eaf.unusedTypes(document);
        return types.isEmpty() ? "" : "ELAN types that no tier uses are left out: " + String.join(", ", types) + ".";
    }

    /** Like {@code 12 tracks and 1 vocabulary}. */
    public static String structureOf(Document document) {
        int tracks = document.clipTracks().size();
        int vocabularies = document.vocabularies().size();
        return tracks
                + (tracks == 1 ? " track" : " tracks")
                + (vocabularies == 0
                        ? ""
                        : " and " + vocabularies + (vocabularies == 1 ? " vocabulary" : " vocabularies"));
    }

    /**
     * A video with sound and a sound file, of which at least one is being added; empty if there is no such pair. They may be
     * one event recorded twice, or two parts, and only the user knows.
     */
    public static List<MediaInfo> soundAndVideo(List<MediaInfo> placed, List<MediaInfo> added) {
        List<MediaInfo> earlier = new ArrayList<>(placed);
        for (MediaInfo file : added) {
            for (MediaInfo other : earlier) {
                if (file.audio() && other.audio() && file.video() != other.video()) {
                    return List.of(other, file);
                }
            }
            earlier.add(file);
        }
        return List.of();
    }

    /**
     * An import for a further file. Sound for a silent picture, or a picture for sound, plays along with what is there;
     * anything else follows it.
     *
     * @param present the document's imports whose files are known
     * @param together whether a sound file also plays along with a video that has sound
     */
    public static Import importFor(
            Document document, Map<Import, MediaInfo> present, MediaInfo added, boolean together) {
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
            follows |= info.video() == added.video() || (info.audio() && added.audio() && !together);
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

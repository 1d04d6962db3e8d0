package dev.anxstudio.client.studio.model;

import dev.anxstudio.annotations.eaf.Eaf;
import dev.anxstudio.client.worker.studio.MediaInfo;
import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Import;
import dev.anxstudio.edit.Edit;
import dev.anxstudio.merging.DocumentMerger;
import dev.anxstudio.merging.FileNames;
import dev.anxstudio.merging.ImportUri;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;

/** Places imported media, and what is inside it, in a document. */
public final class ImportMerger {
    private ImportMerger() {}

    /** Adds the annotations or chapters inside a media file: they go where its import puts the file. */
    public static List<String> addInside(Edit edit, Document target, Document inside, Import item, MediaInfo info) {
        Rational shift =
                Seconds.exact(ImportPlacement.of(item, target.timeline(), info).offset());
        return DocumentMerger.add(edit, target, inside, info.name(), shift);
    }

    /** What {@link DocumentMerger#templateOf} leaves out that its user might expect; empty if nothing. */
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
        return pair(placed, added, (one, other) -> one.audio() && other.audio() && one.video() != other.video());
    }

    /** The same for two videos: cameras at one event, or its parts. */
    public static List<MediaInfo> twoVideos(List<MediaInfo> placed, List<MediaInfo> added) {
        return pair(placed, added, (one, other) -> one.video() && other.video());
    }

    private static List<MediaInfo> pair(
            List<MediaInfo> placed, List<MediaInfo> added, BiPredicate<MediaInfo, MediaInfo> test) {
        List<MediaInfo> earlier = new ArrayList<>(placed);
        for (MediaInfo file : added) {
            for (MediaInfo other : earlier) {
                if (test.test(other, file)) {
                    return List.of(other, file);
                }
            }
            earlier.add(file);
        }
        return List.of();
    }

    /**
     * An import for a further file, which starts with the recording or follows all that is there.
     *
     * @param present the document's imports whose files are known
     */
    public static Import importFor(
            Document document, Map<Import, MediaInfo> present, MediaInfo added, PlayOrder order) {
        Set<String> taken = new HashSet<>();
        document.stream().imports().forEach(item -> taken.add(ImportUri.fileName(item.src())));
        String name = added.name();
        String stem = FileNames.withoutExtension(name);
        for (int number = 2; taken.contains(name); number++) {
            name = stem + "-" + number + added.name().substring(stem.length());
        }
        double end = 0;
        boolean follows = false;
        for (Map.Entry<Import, MediaInfo> entry : present.entrySet()) {
            MediaInfo info = entry.getValue();
            follows |= info.video() == added.video()
                    ? order != PlayOrder.TOGETHER
                    : info.audio() && added.audio() && order == PlayOrder.IN_TURN;
            end = Math.max(
                    end,
                    ImportPlacement.of(entry.getKey(), document.timeline(), info)
                            .span()
                            .end());
        }
        Timestamp start = follows ? Timestamp.of(Seconds.exact(Seconds.ceilMillis(end))) : null;
        return new Import(Attributes.NONE, ImportUri.src(name), "", null, start, null, List.of());
    }
}

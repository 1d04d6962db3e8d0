package dev.anxstudio.merging;

import dev.anxstudio.annotations.eaf.LinkedMedia;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Head;
import dev.anxstudio.document.Meta;
import dev.anxstudio.document.Shift;
import dev.anxstudio.document.Style;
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

/** Adds one document, or its structure alone, to another. */
public final class DocumentMerger {
    private DocumentMerger() {}

    /**
     * Adds another file's clips, tracks, vocabularies, style sheets and extras. Clips keep their distance from the start of the media, ids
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

    /** The same, with the clips moved by {@code shift} seconds. */
    public static List<String> add(Edit edit, Document target, Document added, String fileName, Rational shift) {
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
        edit.addClips(distinct(target, clips));
        Map<String, String> extras = LinkedMedia.extrasFor(target, added);
        extras.putAll(target.extras());
        edit.setExtras(extras);
        List<String> remarks = names.renamings();
        Head head = withLayout(target.head(), added.head());
        if (!head.equals(target.head())) {
            edit.setHead(head);
        }
        if (!head.styles().equals(target.head().styles()) && !target.clips().isEmpty()) {
            remarks.add("the style sheets of " + fileName + " now apply to the whole project");
        }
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

    /** Takes and returns {@code stem}, or else the first free one of {@code stem-2}, {@code stem-3} and so on. */
    public static String claim(String stem, Set<String> taken) {
        String name = stem;
        for (int number = 2; !taken.add(name); number++) {
            name = stem + "-" + number;
        }
        return name;
    }

    /** A head with what another's clips need to look as they did: its style sheets, and WebVTT's regions. */
    private static Head withLayout(Head own, Head other) {
        List<Style> styles = new ArrayList<>(own.styles());
        for (Style style : other.styles()) {
            Style unnamed = new Style(style.attributes().withId(""), style.type(), style.media(), style.text());
            if (!styles.contains(style) && !styles.contains(unnamed)) {
                styles.add(unnamed);
            }
        }
        List<Meta> metas = new ArrayList<>(own.metas());
        for (Meta meta : other.metas()) {
            if (meta.name().equals("vtt.region") && !metas.contains(meta)) {
                metas.add(meta);
            }
        }
        return new Head(own.attributes(), own.profile(), own.title(), own.base(), metas, own.links(), styles);
    }

    /** Clips to add to a document, with a number put after each id that is taken. */
    private static List<Clip> distinct(Document document, List<Clip> clips) {
        Set<String> taken = new HashSet<>();
        document.clips().forEach(clip -> taken.add(clip.id()));
        List<Clip> renamed = new ArrayList<>();
        for (Clip clip : clips) {
            String id = clip.id().isEmpty() ? "" : claim(clip.id(), taken);
            renamed.add(clip.withAttributes(clip.attributes().withId(id)));
        }
        return renamed;
    }
}

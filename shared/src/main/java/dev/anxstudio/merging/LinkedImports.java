package dev.anxstudio.merging;

import dev.anxstudio.annotations.eaf.LinkedMedia;
import dev.anxstudio.annotations.eaf.LinkedMedia.Medium;
import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Import;
import dev.anxstudio.io.Problems;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timeline;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Places the media that an ELAN file links. They show one event, so they play together, each from its own offset. */
public final class LinkedImports {
    private LinkedImports() {}

    /**
     * The document with the linked ones among these files as its imports, timed by the one that starts first so that none
     * is cut short. It is unchanged if it links none of them.
     */
    public static Document using(Document document, List<String> fileNames, Problems problems) {
        Medium earliest = null;
        String src = "";
        for (String name : fileNames) {
            Medium medium = LinkedMedia.match(document, ImportUri.src(name));
            if (medium != null && (earliest == null || medium.originMillis() > earliest.originMillis())) {
                earliest = medium;
                src = ImportUri.src(name);
            }
        }
        if (earliest == null) {
            return document;
        }
        Document timed = LinkedMedia.use(document, earliest, src, problems);
        List<Import> imports = new ArrayList<>(timed.stream().imports());
        for (String name : fileNames) {
            Import item = importFor(timed, name);
            if (item != null) {
                imports.add(item);
                timed = timed.withStream(timed.stream().withImports(imports));
            }
        }
        return timed;
    }

    public static boolean links(Document document, String fileName) {
        return LinkedMedia.match(document, ImportUri.src(fileName)) != null;
    }

    /** An import in step with those that the document has; null unless the file is a linked one that it lacks. */
    public static @Nullable Import importFor(Document document, String fileName) {
        return importFor(document, document, fileName);
    }

    /** The same for a file that {@code linking}, which is about to join the project, links. */
    public static @Nullable Import importFor(Document project, Document linking, String fileName) {
        String src = ImportUri.src(fileName);
        Medium medium = LinkedMedia.match(linking, src);
        Rational zero = timeZero(project, linking);
        if (medium == null
                || zero == null
                || project.stream().imports().stream()
                        .anyMatch(item -> medium.equals(LinkedMedia.match(linking, ImportUri.resource(item.src()))))) {
            return null;
        }
        Rational start = zero.minus(Rational.of(medium.originMillis(), 1000));
        String selected =
                start.signum() < 0 ? src + "#t=" + Rational.ZERO.minus(start).toDecimal(3) : src;
        Timestamp from =
                start.signum() > 0 ? Timestamp.of(project.timeline().basetime().plus(start)) : null;
        return new Import(Attributes.NONE, selected, "", null, from, null, List.of());
    }

    /** The added document, timed by where the project has its linked media. It is unchanged if the project has none. */
    static Document inStep(Document project, Document added, Problems problems) {
        Rational zero = timeZero(project, added);
        return zero == null ? added : LinkedMedia.withOrigin(added, zero.toTicks(1000), problems);
    }

    /** How far into the project ELAN's time zero lies, going by the first linked file that the project has whole. */
    private static @Nullable Rational timeZero(Document project, Document linking) {
        for (Import item : project.stream().imports()) {
            Medium medium = LinkedMedia.match(linking, item.src());
            if (medium != null && ImportUri.resource(item.src()).equals(item.src())) {
                Timeline timeline = project.timeline();
                Timestamp from = item.start();
                return (from == null ? Rational.ZERO : timeline.seconds(from).minus(timeline.basetime()))
                        .plus(Rational.of(medium.originMillis(), 1000));
            }
        }
        return null;
    }
}

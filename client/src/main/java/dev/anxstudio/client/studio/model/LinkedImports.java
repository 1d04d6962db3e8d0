package dev.anxstudio.client.studio.model;

import dev.anxstudio.annotations.eaf.LinkedMedia;
import dev.anxstudio.annotations.eaf.LinkedMedia.Medium;
import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Import;
import dev.anxstudio.io.Problems;
import dev.anxstudio.time.Rational;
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
            Medium medium = LinkedMedia.match(document, ImportPlacement.src(name));
            if (medium != null && (earliest == null || medium.originMillis() > earliest.originMillis())) {
                earliest = medium;
                src = ImportPlacement.src(name);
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

    /** An import in step with those that the document has; null unless the file is a linked one that it lacks. */
    public static @Nullable Import importFor(Document document, String fileName) {
        String src = ImportPlacement.src(fileName);
        Medium medium = LinkedMedia.match(document, src);
        Rational start = null;
        for (Import item : document.stream().imports()) {
            String resource = ImportPlacement.resource(item.src());
            Medium other = LinkedMedia.match(document, resource);
            if (medium == null || medium.equals(other)) {
                return null;
            }
            if (other != null && resource.equals(item.src())) {
                Timestamp from = item.start();
                start = (from == null ? Rational.ZERO : document.timeline().seconds(from))
                        .plus(Rational.of(other.originMillis() - medium.originMillis(), 1000));
            }
        }
        if (start == null) {
            return null;
        }
        String selected =
                start.signum() < 0 ? src + "#t=" + Rational.ZERO.minus(start).toDecimal(3) : src;
        return new Import(
                Attributes.NONE, selected, "", null, start.signum() > 0 ? Timestamp.of(start) : null, null, List.of());
    }
}

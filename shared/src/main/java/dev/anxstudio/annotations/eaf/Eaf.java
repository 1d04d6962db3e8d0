package dev.anxstudio.annotations.eaf;

import dev.anxstudio.annotations.interchange.Export;
import dev.anxstudio.annotations.interchange.Feature;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.xml.XmlDocument;
import dev.anxstudio.text.xml.XmlElement;

/** Reads and writes EAF files. */
public final class Eaf {
    static final String META_PREFIX = "eaf.";

    /** A meta of the head whose scheme is a track's name, and whose content is who speaks on it. */
    static final String PARTICIPANT = META_PREFIX + "participant";

    static final String AUTHOR = META_PREFIX + "author";
    static final String TITLE_PROPERTY = "title";

    /** Other programs expect annotation ids such as {@code a12}, so a clip's id goes in the property {@code id:a12}. */
    static final String ID_PROPERTY = "id:";

    private Eaf() {}

    public static boolean recognises(String text) {
        return XmlDocument.rootName(text).equals("annotation_document");
    }

    public static Document read(String text, Problems problems) {
        XmlElement root =
                XmlDocument.parse(text, Eaf::endsBefore, problems).top().first("annotation_document");
        if (root == null) {
            throw InputException.malformed(Location.at(1, 1), "this is not EAF: it has no <ANNOTATION_DOCUMENT>");
        }
        return new EafReader(root, problems).document();
    }

    public static String write(Export export) {
        export.reportLosses(META_PREFIX, Feature.TITLE, Feature.IMPORTS, Feature.TRACKS, Feature.IDS);
        return new EafWriter(export).file();
    }

    /** No element of EAF contains its own kind, and neither a tier nor an annotation lies within an annotation. */
    private static boolean endsBefore(String open, String next) {
        boolean withinAnnotation = open.contains("annotation") && !open.equals("annotation_document");
        return open.equals(next) || (withinAnnotation && (next.equals("annotation") || next.equals("tier")));
    }
}

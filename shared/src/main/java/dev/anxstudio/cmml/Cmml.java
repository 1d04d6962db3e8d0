package dev.anxstudio.cmml;

import dev.anxstudio.document.Document;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.TextDecoder;
import dev.anxstudio.text.xml.XmlDocument;
import dev.anxstudio.text.xml.XmlElement;
import java.util.List;

/** CMML files of every version. */
public final class Cmml {
    private static final List<String> FIRST_ELEMENTS = List.of("cmml", "stream", "head", "clip");

    private Cmml() {}

    /** Whether decoded text is CMML, or a fragment of it without the root. */
    public static boolean recognises(String text) {
        return FIRST_ELEMENTS.contains(XmlDocument.rootName(text));
    }

    /**
     * Reads a file of any version. Whatever breaks the rules is reported as a violation, with its line and column.
     *
     * @throws InputException if it is not CMML, is past a limit, or has an unreadable time in its stream
     */
    public static Document read(byte[] bytes, Problems problems) {
        return read(TextDecoder.decode(bytes, problems), problems);
    }

    /** Reads text that is already decoded and has {@code \n} line ends. */
    public static Document read(String text, Problems problems) {
        XmlDocument xml = XmlDocument.parse(text, CmmlGrammar::endsBefore, problems);
        List<XmlElement> roots = xml.top().elements();
        if (roots.isEmpty() || !FIRST_ELEMENTS.contains(roots.get(0).name())) {
            throw InputException.malformed(Location.at(1, 1), "this is not CMML: it does not begin with <cmml>");
        }
        CmmlReader reader = new CmmlReader(xml.top(), problems);
        new StructureCheck(reader.version(xml.doctype()), false, problems).file(xml.top());
        return reader.document();
    }

    /** The version that a file declares, else the one that its elements and attributes imply, else the latest. */
    public static CmmlVersion version(byte[] bytes) {
        Problems ignored = new Problems();
        XmlDocument xml = XmlDocument.parse(TextDecoder.decode(bytes, ignored), CmmlGrammar::endsBefore, ignored);
        return new CmmlReader(xml.top(), ignored).version(xml.doctype());
    }

    /** The text of a file, to be stored as UTF-8, with clips in order of time. What the version lacks is a warning. */
    public static String write(Document document, CmmlVersion version, Problems problems) {
        VersionedWriter out = new VersionedWriter(version, problems);
        new CmmlWriter(out).document(document);
        return CmmlWriter.preamble("cmml", version.dtd()) + out.xml() + "\n";
    }
}

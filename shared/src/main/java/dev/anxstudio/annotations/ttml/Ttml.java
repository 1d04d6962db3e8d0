package dev.anxstudio.annotations.ttml;

import dev.anxstudio.annotations.format.Evidence;
import dev.anxstudio.annotations.format.FormatNames;
import dev.anxstudio.annotations.format.ReadContext;
import dev.anxstudio.annotations.format.ReadableFormat;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.xml.XmlDocument;
import dev.anxstudio.text.xml.XmlElement;
import java.util.List;

/** Reads Timed Text. */
public final class Ttml implements ReadableFormat {
    @Override
    public FormatNames names() {
        return new FormatNames("ttml", "Timed Text (TTML)", "ttml", "application/ttml+xml", List.of("dfxp"));
    }

    @Override
    public String description() {
        return "TTML";
    }

    @Override
    public boolean isXml() {
        return true;
    }

    @Override
    public boolean recognises(ReadContext file, Evidence evidence) {
        return evidence == Evidence.SIGNATURE
                && XmlDocument.rootName(file.text()).equals("tt");
    }

    @Override
    public Document read(ReadContext file) {
        XmlDocument.Nesting nesting = (open, next) -> open.equals("br") || (open.equals("p") && next.equals("p"));
        List<XmlElement> roots =
                XmlDocument.parse(file.text(), nesting, file.problems()).top().elements();
        if (roots.isEmpty()) {
            throw InputException.malformed(Location.at(1, 1), "this is not TTML: it does not begin with <tt>");
        }
        for (XmlElement further : roots.subList(1, roots.size())) {
            file.problems().violation(further.location(), "there is more after </tt>; it was left out");
        }
        return new TtmlReader(roots.get(0), file.problems()).document();
    }

    /** An element's name without its prefix, which each file chooses. */
    static String name(XmlElement element) {
        return local(element.name());
    }

    /** The value of an attribute with any prefix; empty if there is none. */
    static String attribute(XmlElement element, String name) {
        for (XmlElement.Attribute attribute : element.attributes()) {
            if (local(attribute.name()).equalsIgnoreCase(name)
                    && !attribute.name().startsWith("xmlns")) {
                return attribute.value().trim();
            }
        }
        return "";
    }

    private static String local(String name) {
        return name.substring(name.indexOf(':') + 1);
    }
}

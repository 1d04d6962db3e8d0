package dev.anxstudio.text.xml;

import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Ascii;

/**
 * A parsed file.
 *
 * @param doctype what stands between {@code <!DOCTYPE} and the internal subset or the end; empty if there is none
 * @param top a nameless element that holds what is at the top level: one element, if the file is well-formed
 */
public record XmlDocument(String doctype, boolean hasInternalSubset, XmlElement top) {

    /** A format's rule for where a missing end tag is assumed. */
    @FunctionalInterface
    public interface Nesting {
        /** Whether the open element cannot contain what comes next: an element's name, or empty for text. */
        boolean endsBefore(String open, String next);
    }

    /**
     * Reads text that {@link dev.anxstudio.text.TextDecoder} has decoded. What is not well-formed is repaired and reported
     * as a violation.
     *
     * @throws InputException past the limits on nesting, elements, attributes and entities
     */
    public static XmlDocument parse(String text, Nesting nesting, Problems problems) {
        return new XmlParser(text, nesting, problems).document();
    }

    /** The local name of the first element, in lower case; empty if the text does not begin as XML does. */
    public static String rootName(String text) {
        XmlScanner scanner = new XmlScanner(text, new Problems());
        Entities entities = new Entities(scanner);
        scanner.skipSpace();
        for (; ; scanner.upTo("<")) {
            if (scanner.take("<?")) {
                scanner.until("?>", "a processing instruction");
            } else if (scanner.take("<!--")) {
                scanner.until("-->", "a comment");
            } else if (scanner.take("<!")) {
                entities.readDoctype();
            } else {
                String name = scanner.take("<") ? scanner.name() : "";
                return Ascii.lower(name.substring(name.indexOf(':') + 1));
            }
        }
    }
}

package dev.anxstudio.text.xml;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.xml.XmlElement.Attribute;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds the tree in one pass, with a stack of open elements. */
final class XmlParser {
    private static final int MAX_DEPTH = 100;
    private static final int MAX_NODES = 3_000_000;
    private static final int MAX_ATTRIBUTES = 100;
    private static final int MAX_SHARED_LENGTH = 24;

    private final String text;
    private final XmlDocument.Nesting nesting;
    private final Problems problems;
    private final XmlScanner scanner;
    private final Entities entities;
    private final List<XmlElement> open = new ArrayList<>();
    private final StringBuilder pending = new StringBuilder();

    /** Names and indentation repeat, so one copy of each serves. */
    private final Map<String, String> names = new HashMap<>();

    private final Map<String, XmlText> blanks = new HashMap<>();
    private String doctype = "";

    /** The root's namespace prefix with its colon. It is taken off every name that has it. */
    private @Nullable String rootPrefix;

    XmlParser(String text, XmlDocument.Nesting nesting, Problems problems) {
        this.text = text;
        this.nesting = nesting;
        this.problems = problems;
        this.scanner = new XmlScanner(text, problems);
        this.entities = new Entities(scanner);
    }

    XmlDocument document() {
        if (text.length() > MAX_NODES && countNodes() > MAX_NODES) {
            throw InputException.overLimit(
                    Location.NONE, "an XML file can have at most " + MAX_NODES + " elements and attributes");
        }
        XmlElement top = new XmlElement("", "", Location.at(1, 1), List.of());
        open.add(top);
        while (!scanner.atEnd()) {
            step();
        }
        flushText();
        closeDownTo(1);
        return new XmlDocument(doctype, entities.hasSubset(), top);
    }

    /** Counted ahead, so that an oversized file is refused before memory is allocated. */
    private int countNodes() {
        int count = 0;
        for (int i = 0; i + 1 < text.length(); i++) {
            char c = text.charAt(i);
            char next = text.charAt(i + 1);
            count += (c == '<' && next != '/') || (c == '=' && (next == '"' || next == '\'')) ? 1 : 0;
        }
        return count;
    }

    private void step() {
        int start = scanner.position();
        if (!scanner.sees("<")) {
            characters(start);
        } else if (XmlNames.isStart(scanner.peek(1))) {
            startTag(start);
        } else if (scanner.take("</")) {
            endTag(start);
        } else if (scanner.take("<!--")) {
            scanner.until("-->", "a comment");
        } else if (scanner.take("<![CDATA[")) {
            int content = scanner.position();
            entities.copy(scanner.until("]]>", "a CDATA section"), content, pending);
        } else if (scanner.take("<?")) {
            instruction(start);
        } else if (rootPrefix == null && scanner.take("<!")) {
            doctype = entities.readDoctype();
        } else {
            scanner.violation(start, "a bare < must be written &lt;; it was kept as it is");
            pending.append(scanner.next());
        }
    }

    private void characters(int start) {
        String raw = scanner.upTo("<");
        if (!Strings.isBlank(raw)) {
            closeBefore("");
            if (open.size() == 1) {
                scanner.violation(start + Ascii.spaceEnd(raw, 0), "text outside the root element was left out");
                return;
            }
        }
        entities.expand(raw, start, pending);
    }

    private void instruction(int start) {
        String target = scanner.name();
        String data = scanner.until("?>", "a processing instruction");
        if (!Ascii.equalsIgnoreCase(target, "xml")) {
            flushText();
            current().add(new XmlNode.Instruction(target, data.trim()));
        } else if (start > 0) {
            scanner.violation(start, "the XML declaration must be the very first thing in the file");
        }
    }

    private void startTag(int start) {
        scanner.next();
        Location location = scanner.locate(start);
        String spelling = tagName();
        String name = shared(Ascii.lower(spelling));
        XmlElement element = new XmlElement(spelling, name, location, attributes(spelling));
        flushText();
        closeBefore(name);
        current().add(element);
        if (scanner.take("/>")) {
            return;
        }
        if (!scanner.take(">")) {
            problems.violation(location, "the tag <" + spelling + " has no closing >");
        }
        if (open.size() > MAX_DEPTH) {
            throw InputException.overLimit(location, "elements can nest at most " + MAX_DEPTH + " deep");
        }
        open.add(element);
    }

    private String tagName() {
        String name = scanner.name();
        if (rootPrefix == null) {
            rootPrefix = name.substring(0, name.indexOf(':') + 1);
        }
        boolean prefixed = name.startsWith(rootPrefix) && name.length() > rootPrefix.length();
        return shared(prefixed ? name.substring(rootPrefix.length()) : name);
    }

    private List<Attribute> attributes(String tag) {
        List<Attribute> attributes = new ArrayList<>(2);
        Set<String> seen = new HashSet<>();
        boolean spaced = scanner.skipSpace();
        while (!scanner.atEnd() && !scanner.sees(">") && !scanner.sees("/>") && !scanner.sees("<")) {
            int start = scanner.position();
            Location location = scanner.locate(start);
            String name = shared(scanner.name());
            if (name.isEmpty()) {
                String stray = scanner.next() + scanner.upTo(" \t\n/<>");
                problems.violation(location, Strings.quote(stray) + " has no place in <" + tag + ">; it was left out");
            } else if (seen.add(name)) {
                attributes.add(new Attribute(name, value(name, location), location));
                if (!spaced) {
                    problems.violation(location, "a space is missing before the attribute " + name);
                }
            } else {
                value(name, location);
                problems.violation(location, "the attribute " + name + " is given twice; the first was kept");
            }
            if (attributes.size() > MAX_ATTRIBUTES) {
                throw InputException.overLimit(location, "a tag can have at most " + MAX_ATTRIBUTES + " attributes");
            }
            spaced = scanner.skipSpace() || Ascii.isSpace(scanner.peek(-1));
        }
        return attributes;
    }

    private String value(String name, Location location) {
        scanner.skipSpace();
        if (!scanner.take("=")) {
            problems.violation(location, "the attribute " + name + " has no value");
            return "";
        }
        scanner.skipSpace();
        boolean quoted = scanner.sees("\"") || scanner.sees("'");
        int start = scanner.position() + (quoted ? 1 : 0);
        String raw = quoted ? quotedValue(name, location) : unquotedValue(name, location);
        StringBuilder value = new StringBuilder(raw.length());
        entities.expand(raw, start, value);
        return XmlText.unmark(value.toString().replace('\n', ' ').replace('\t', ' '));
    }

    private String quotedValue(String name, Location location) {
        String quote = String.valueOf(scanner.next());
        int start = scanner.position();
        String raw = scanner.upTo(quote + "<");
        if (scanner.take(quote)) {
            return raw;
        }
        // Either the value has a bare "<", or its closing quote is missing and the tag is already over.
        if (scanner.atEnd() || raw.indexOf('>') >= 0) {
            problems.violation(location, "the value of " + name + " has no closing quote");
            scanner.moveTo(start);
            return withoutTagEnd(scanner.upTo(">"));
        }
        problems.violation(location, "a < in the value of " + name + " must be written &lt;");
        return raw + scanner.until(quote, "the value of " + name);
    }

    private String unquotedValue(String name, Location location) {
        problems.violation(location, "the value of " + name + " must be in quotes");
        return withoutTagEnd(scanner.upTo(" \t\n<>"));
    }

    /** Unreads the slash of a {@code />} that was read as part of a value. */
    private String withoutTagEnd(String raw) {
        if (!raw.endsWith("/") || !scanner.sees(">")) {
            return raw;
        }
        scanner.moveTo(scanner.position() - 1);
        return raw.substring(0, raw.length() - 1);
    }

    private void endTag(int start) {
        scanner.skipSpace();
        String spelling = tagName();
        scanner.skipSpace();
        if (!scanner.take(">")) {
            scanner.violation(start, "the end tag </" + spelling + " has no closing >");
        }
        String name = Ascii.lower(spelling);
        int index = open.size() - 1;
        while (index > 0 && !open.get(index).name().equals(name)) {
            index--;
        }
        if (index == 0) {
            scanner.violation(start, "</" + spelling + "> closes nothing; it was left out");
            return;
        }
        flushText();
        closeDownTo(index + 1);
        if (!open.remove(index).spelling().equals(spelling)) {
            scanner.violation(start, "</" + spelling + "> differs from its start tag in letter case");
        }
    }

    private void closeBefore(String next) {
        while (open.size() > 1 && nesting.endsBefore(current().name(), next)) {
            flushText();
            closeDownTo(open.size() - 1);
        }
    }

    private void closeDownTo(int size) {
        while (open.size() > size) {
            XmlElement unclosed = open.remove(open.size() - 1);
            problems.violation(unclosed.location(), "<" + unclosed.spelling() + "> has no end tag; one was assumed");
        }
    }

    private void flushText() {
        if (pending.length() > 0) {
            String marked = pending.toString();
            boolean layout = marked.length() <= MAX_SHARED_LENGTH && Strings.isBlank(marked);
            current().add(layout ? blanks.computeIfAbsent(marked, XmlText::new) : new XmlText(marked));
            pending.setLength(0);
        }
    }

    private String shared(String name) {
        String known = names.putIfAbsent(name, name);
        return known == null ? name : known;
    }

    private XmlElement current() {
        return open.get(open.size() - 1);
    }
}

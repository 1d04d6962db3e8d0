package dev.anxstudio.text.xml;

import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Strings;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes indented XML. Line breaks in text, and white space at its edges, are written as character references, so that
 * no reader takes them for layout. A character that XML cannot hold is replaced, with a warning.
 */
public final class XmlWriter {
    /** The declaration for what this class writes, once it is encoded. */
    public static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>";

    private static final String SPACE = "&#32;";
    private static final int NOT_INLINE = Integer.MAX_VALUE;

    private final StringBuilder out = new StringBuilder();
    private final List<String> open = new ArrayList<>();
    private final Problems problems;
    private boolean inStartTag;

    /** The depth from which on no layout may be added, because the content is text. */
    private int inlineDepth = NOT_INLINE;

    public XmlWriter(Problems problems) {
        this.problems = problems;
    }

    /** Writes ready-made markup, such as a declaration, on a line of its own. */
    public XmlWriter markup(String markup) {
        beginNode();
        out.append(markup);
        return this;
    }

    public XmlWriter open(String name) {
        markup("<" + name);
        open.add(name);
        inStartTag = true;
        return this;
    }

    /** Adds an attribute to the element just opened. */
    public XmlWriter attribute(String name, String value) {
        out.append(' ').append(name).append("=\"");
        escape(value, true);
        out.append('"');
        return this;
    }

    /** Adds an attribute unless its value is empty. */
    public XmlWriter optional(String name, String value) {
        return value.isEmpty() ? this : attribute(name, value);
    }

    /** Stops adding layout until the open element is closed. */
    public XmlWriter inline() {
        inlineDepth = Math.min(inlineDepth, open.size());
        return this;
    }

    /** Writes the whole text of an element. */
    public XmlWriter text(String text) {
        return text(text, true, true);
    }

    /** Writes a part of mixed content. The flags say at which of its edges a reader would trim a plain space. */
    public XmlWriter text(String text, boolean guardStart, boolean guardEnd) {
        if (!text.isEmpty()) {
            inline().beginNode();
            int from = guardStart && text.startsWith(" ") ? 1 : 0;
            int to = guardEnd && text.length() > from && text.endsWith(" ") ? text.length() - 1 : text.length();
            out.append(SPACE.repeat(from));
            escape(text.substring(from, to), false);
            out.append(SPACE.repeat(text.length() - to));
        }
        return this;
    }

    /** Writes text whose white space every reader keeps, such as a style sheet, with its line breaks as they are. */
    public XmlWriter preformatted(String text) {
        inline().beginNode();
        List<String> lines = Strings.split(text, '\n');
        for (int i = 0; i < lines.size(); i++) {
            out.append(i == 0 ? "" : "\n");
            escape(lines.get(i), false);
        }
        return this;
    }

    public XmlWriter close() {
        boolean inline = open.size() >= inlineDepth;
        String name = open.remove(open.size() - 1);
        if (inStartTag) {
            out.append("/>");
        } else {
            if (!inline) {
                newLine();
            }
            out.append("</").append(name).append('>');
        }
        inStartTag = false;
        if (open.size() < inlineDepth) {
            inlineDepth = NOT_INLINE;
        }
        return this;
    }

    /** What has been written, without a final line end. */
    @Override
    public String toString() {
        return out.toString();
    }

    private void beginNode() {
        if (inStartTag) {
            out.append('>');
            inStartTag = false;
        }
        if (out.length() > 0 && open.size() < inlineDepth) {
            newLine();
        }
    }

    private void newLine() {
        out.append('\n').append("  ".repeat(open.size()));
    }

    private void escape(String text, boolean inAttribute) {
        for (int i = 0; i < text.length(); ) {
            int code = text.codePointAt(i);
            if (code == '&' || code == '<' || code == '>') {
                out.append(code == '&' ? "&amp;" : code == '<' ? "&lt;" : "&gt;");
            } else if (code == '"' && inAttribute) {
                out.append("&quot;");
            } else if (!XmlNames.isCharacter(code)) {
                problems.warn(Location.NONE, "XML cannot hold the character with code " + code + "; it was replaced");
                out.append(Strings.REPLACEMENT);
            } else if (code < ' ') {
                out.append("&#").append(code).append(';');
            } else {
                out.appendCodePoint(code);
            }
            i += Character.charCount(code);
        }
    }
}

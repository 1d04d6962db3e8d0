package dev.anxstudio.text.xml;

import dev.anxstudio.io.Location;
import dev.anxstudio.text.Ascii;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An element and its place in the file. Names are looked up in lower case, whatever case the file has. */
public final class XmlElement implements XmlNode {
    private final String spelling;
    private final String name;
    private final Location location;
    private final List<Attribute> attributes;
    private List<XmlNode> children = List.of();

    /** An attribute, with its name as the file spells it. */
    public record Attribute(String name, String value, Location location) {}

    XmlElement(String spelling, String name, Location location, List<Attribute> attributes) {
        this.spelling = spelling;
        this.name = name;
        this.location = location;
        this.attributes = attributes;
    }

    /** The name in lower case. */
    public String name() {
        return name;
    }

    /** The name as the file has it. */
    public String spelling() {
        return spelling;
    }

    /** Where the start tag begins. */
    public Location location() {
        return location;
    }

    public List<Attribute> attributes() {
        return attributes;
    }

    public @Nullable Attribute attribute(String attributeName) {
        for (Attribute attribute : attributes) {
            if (Ascii.equalsIgnoreCase(attribute.name, attributeName)) {
                return attribute;
            }
        }
        return null;
    }

    public boolean has(String attributeName) {
        return attribute(attributeName) != null;
    }

    /** An attribute's value; empty if it is absent. */
    public String get(String attributeName) {
        Attribute attribute = attribute(attributeName);
        return attribute == null ? "" : attribute.value;
    }

    /** Where an attribute is; where the element is, if it is absent. */
    public Location locationOf(String attributeName) {
        Attribute attribute = attribute(attributeName);
        return attribute == null ? location : attribute.location;
    }

    public List<XmlNode> children() {
        return children;
    }

    /** The child elements. */
    public List<XmlElement> elements() {
        List<XmlElement> elements = new ArrayList<>();
        for (XmlNode child : children) {
            if (child instanceof XmlElement element) {
                elements.add(element);
            }
        }
        return elements;
    }

    /** The child elements of one name. */
    public List<XmlElement> elements(String childName) {
        List<XmlElement> elements = elements();
        elements.removeIf(element -> !element.name.equals(childName));
        return elements;
    }

    public @Nullable XmlElement first(String childName) {
        for (XmlNode child : children) {
            if (child instanceof XmlElement element && element.name.equals(childName)) {
                return element;
            }
        }
        return null;
    }

    /** The data of the first processing instruction with this target among the children, or null. */
    public @Nullable String instruction(String target) {
        for (XmlNode child : children) {
            if (child instanceof Instruction instruction && instruction.target().equals(target)) {
                return instruction.data();
            }
        }
        return null;
    }

    /** All the text inside, that of descendants included. An HTML line break counts as a line end. */
    public XmlText text() {
        StringBuilder marked = new StringBuilder();
        appendText(marked);
        return new XmlText(marked.toString());
    }

    private void appendText(StringBuilder marked) {
        for (XmlNode child : children) {
            if (child instanceof XmlText text) {
                marked.append(text.marked());
            } else if (child instanceof XmlElement element && element.name.equals("br")) {
                marked.appendCodePoint(XmlText.mark('\n'));
            } else if (child instanceof XmlElement element) {
                element.appendText(marked);
            }
        }
    }

    void add(XmlNode child) {
        if (children.isEmpty()) {
            children = new ArrayList<>(2);
        }
        children.add(child);
    }
}

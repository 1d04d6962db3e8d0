package dev.anxstudio.annotations.eaf;

import dev.anxstudio.text.xml.XmlElement;
import dev.anxstudio.text.xml.XmlWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** An element of EAF as a value, so that one which the model has no place for can be kept in an extra. */
record EafElement(String name, Map<String, String> attributes, String text, List<EafElement> children) {
    static EafElement named(String name) {
        return new EafElement(name, Map.of(), "", List.of());
    }

    /** The element with all that is in it. */
    static EafElement of(XmlElement xml) {
        List<EafElement> children = new ArrayList<>();
        xml.elements().forEach(child -> children.add(of(child)));
        return tagOf(xml).withText(children.isEmpty() ? xml.text().exact() : "").withChildren(children);
    }

    /** The element's name and attributes, without those that declare namespaces or belong to one. */
    static EafElement tagOf(XmlElement xml) {
        Map<String, String> attributes = new TreeMap<>();
        for (XmlElement.Attribute attribute : xml.attributes()) {
            if (!attribute.name().contains(":") && !attribute.name().equals("xmlns")) {
                attributes.put(upper(attribute.name()), attribute.value());
            }
        }
        return new EafElement(upper(xml.name()), attributes, "", List.of());
    }

    /** An attribute's value; empty if it is absent. */
    String get(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    /** Sets an attribute, even to an empty value. */
    EafElement with(String attribute, String value) {
        Map<String, String> changed = new TreeMap<>(attributes);
        changed.put(attribute, value);
        return new EafElement(name, changed, text, children);
    }

    /** Sets an attribute. An empty value removes it, unless it is empty already. */
    EafElement withOptional(String attribute, String value) {
        if (value.equals(get(attribute))) {
            return this;
        }
        return value.isEmpty() ? without(attribute) : with(attribute, value);
    }

    /** Sets an attribute that is absent or empty. */
    EafElement withDefault(String attribute, String value) {
        return get(attribute).isEmpty() ? with(attribute, value) : this;
    }

    EafElement without(String... names) {
        Map<String, String> changed = new TreeMap<>(attributes);
        for (String attribute : names) {
            changed.remove(attribute);
        }
        return new EafElement(name, changed, text, children);
    }

    EafElement withText(String value) {
        return new EafElement(name, attributes, value, children);
    }

    EafElement withChildren(List<EafElement> value) {
        return new EafElement(name, attributes, text, value);
    }

    void write(XmlWriter xml) {
        open(xml).text(text);
        children.forEach(child -> child.write(xml));
        xml.close();
    }

    /** Writes the start tag. */
    XmlWriter open(XmlWriter xml) {
        xml.open(name);
        attributes.forEach(xml::attribute);
        return xml;
    }

    /** Those of the elements that have a name. */
    static List<EafElement> all(List<EafElement> elements, String name) {
        List<EafElement> found = new ArrayList<>(elements);
        found.removeIf(element -> !element.name.equals(name));
        return found;
    }

    /** The first of the elements that has a name; an empty one if there is none. */
    static EafElement first(List<EafElement> elements, String name) {
        for (EafElement element : elements) {
            if (element.name.equals(name)) {
                return element;
            }
        }
        return named(name);
    }

    private static String upper(String name) {
        StringBuilder upper = new StringBuilder(name.length());
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            upper.append(c >= 'a' && c <= 'z' ? (char) (c - 'a' + 'A') : c);
        }
        return upper.toString();
    }
}

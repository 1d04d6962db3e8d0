package dev.anxstudio.text.xml;

/** What an element can contain. Comments are not kept. */
public sealed interface XmlNode permits XmlElement, XmlText, XmlNode.Instruction {

    /** A processing instruction, {@code <?target data?>}. */
    record Instruction(String target, String data) implements XmlNode {}
}

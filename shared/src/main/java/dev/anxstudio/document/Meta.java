package dev.anxstudio.document;

/** A structured annotation of the recording or of a clip. */
public record Meta(Attributes attributes, String name, String content, String scheme) {

    public static Meta of(String name, String content) {
        return new Meta(Attributes.NONE, name, content, "");
    }
}

package dev.anxstudio.document;

/** A style sheet inside the document, for all of it or for one clip. */
public record Style(Attributes attributes, String type, String media, String text) {}

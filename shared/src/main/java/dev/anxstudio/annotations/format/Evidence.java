package dev.anxstudio.annotations.format;

/**
 * The grounds on which a file is taken to be in a format, strongest first. Every format is asked for one kind before
 * any is asked for the next, and of two with the same evidence the one that is listed first wins.
 */
public enum Evidence {
    /** The file says what it is, by a magic word or its root element. */
    SIGNATURE,
    /** It lacks the signature, but has both the format's extension and its syntax. */
    EXTENSION_AND_SYNTAX,
    /** Plain text that begins as the format does. Binary data, XML and JSON have been refused by now. */
    BEGINNING,
    /** Plain text in which some lines fit, or only the extension does. */
    HINT
}

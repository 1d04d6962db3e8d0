package dev.anxstudio.annotations.format;

import dev.anxstudio.document.Document;

/** A format that can be recognised and read. */
public interface ReadableFormat extends FormatDescriptor {
    /** What completes "this is not ...": {@code SRT}, {@code a TextGrid}. Empty for a format too rare to list. */
    default String description() {
        return "";
    }

    /** Whether a file is in this binary format. Every format is asked this before the file is decoded as text. */
    default boolean recognisesBytes(ReadContext file) {
        return false;
    }

    /** Whether a file shows this kind of evidence of being in this format. */
    boolean recognises(ReadContext file, Evidence evidence);

    /**
     * Reads a file, and reports what was repaired, guessed or left out.
     *
     * @throws dev.anxstudio.io.InputException if nothing can be made of it
     */
    Document read(ReadContext file);

    /** Whether the format is XML, and so is named to someone who brings XML of another kind. */
    default boolean isXml() {
        return false;
    }
}

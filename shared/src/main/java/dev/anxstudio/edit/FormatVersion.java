package dev.anxstudio.edit;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.json.Json;

/** The version mark on everything that this package stores or sends. */
public final class FormatVersion {
    /** Version 2 gives tracks keys of their own, and adds vocabularies, parents, extras and the context of a change. */
    public static final int VERSION = 2;

    private FormatVersion() {}

    /** The text of an object, marked with the current version unless it has one. */
    public static String write(Json object) {
        return (object.has("v") ? object : object.put("v", VERSION)).toString();
    }

    /**
     * Parses what {@link #write} made.
     *
     * @throws InputException if it is not JSON, or a later release wrote it
     */
    public static Json read(String text) {
        return read(text, VERSION);
    }

    /** Parses a format whose latest version is another. */
    public static Json read(String text, int latest) {
        return checked(Json.parse(text), latest);
    }

    static Json checked(Json json, int latest) {
        if (!json.get("v").isNumber()) {
            throw InputException.malformed(Location.NONE, "the format's version, \"v\": " + latest + ", is missing");
        }
        if (json.get("v").asInt() > latest) {
            throw InputException.unsupported(
                    Location.NONE, "this was written by a newer release of Annodex Studio; update to open it");
        }
        return json;
    }
}

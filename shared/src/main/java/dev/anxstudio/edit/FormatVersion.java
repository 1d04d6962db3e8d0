package dev.anxstudio.edit;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.json.Json;

/** The version mark on everything that this package stores or sends. */
public final class FormatVersion {
    static final int VERSION = 1;

    private FormatVersion() {}

    public static String write(Json object) {
        return object.put("v", VERSION).toString();
    }

    /**
     * Parses what {@link #write} made.
     *
     * @throws InputException if it is not JSON, or a later release wrote it
     */
    public static Json read(String text) {
        Json json = Json.parse(text);
        if (!json.get("v").isNumber()) {
            throw InputException.malformed(Location.NONE, "the format's version, \"v\": " + VERSION + ", is missing");
        }
        if (json.get("v").asInt() > VERSION) {
            throw InputException.unsupported(
                    Location.NONE, "this was written by a newer release of Annodex Studio; update to open it");
        }
        return json;
    }
}

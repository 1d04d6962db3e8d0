package dev.anxstudio.server.publish.pages;

import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.publish.poster.PosterRoutes;
import dev.anxstudio.text.json.Json;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

/** The forms that IIIF's manifests and collections share. */
final class IiifJson {
    private static final String CONTEXT = "http://iiif.io/api/presentation/3/context.json";

    /** The language tags that IIIF's schema takes. */
    private static final Pattern LANGUAGE = Pattern.compile("[a-zA-Z-]+");

    private IiifJson() {}

    static void send(Call call, Json root) {
        call.context()
                .contentType("application/ld+json;profile=\"" + CONTEXT + "\"")
                .result(root.toString().getBytes(StandardCharsets.UTF_8));
    }

    static Json root(String id, String type) {
        return Json.object().put("@context", CONTEXT).put("id", id).put("type", type);
    }

    static Json resource(String id, String type) {
        return Json.object().put("id", id).put("type", type);
    }

    static Json file(String id, String type, String format, String label) {
        return resource(id, type).put("format", format).put("label", text(label, ""));
    }

    /** The poster of the recording that has this page. */
    static List<Json> thumbnail(String page) {
        return List.of(resource(page + PosterRoutes.SUFFIX, "Image"));
    }

    /** A language map. */
    static Json text(String value, String lang) {
        return Json.object().put(LANGUAGE.matcher(lang).matches() ? lang : "none", List.of(value));
    }
}

package dev.anxstudio.client.studio.model;

import dev.anxstudio.client.worker.studio.MediaInfo;
import dev.anxstudio.edit.Project;
import dev.anxstudio.edit.sync.Snapshot;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.json.Json;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What a project file says of its project. The file is a ZIP that holds this as {@link #NAME}, and perhaps the media
 * under {@link #MEDIA}.
 *
 * @param media the file that each import stands for, by its {@code src}, whether or not the archive holds it
 */
public record ProjectArchive(Project project, Map<String, MediaInfo> media) {
    public static final String NAME = "annodex-project.json";

    public static final String MEDIA = "media/";

    private static final int VERSION = 1;

    public byte[] toBytes() {
        Json infos = Json.object();
        media.forEach((src, info) -> infos.put(src, Json.parse(info.toJson())));
        return Json.object()
                .put("version", VERSION)
                .put("snapshot", Json.parse(Snapshot.of(project).toJson()))
                .put("media", infos)
                .toString()
                .getBytes(StandardCharsets.UTF_8);
    }

    /** Throws an {@link InputException} if the content is damaged or from a later release. */
    public static ProjectArchive read(byte[] content) {
        Json json = Json.parse(new String(content, StandardCharsets.UTF_8));
        if (json.get("version").asInt() > VERSION) {
            throw InputException.unsupported(Location.NONE, "this project file was saved by a later release");
        }
        Map<String, MediaInfo> media = new LinkedHashMap<>();
        json.get("media").members().forEach((src, info) -> media.put(src, MediaInfo.fromJson(info.toString())));
        return new ProjectArchive(
                Snapshot.fromJson(json.get("snapshot").toString()).project(), media);
    }
}

package dev.anxstudio.client.studio.share.media;

import dev.anxstudio.client.browser.Later;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.studio.session.Source;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.share.api.Api;
import dev.anxstudio.client.worker.MediaInfo;
import dev.anxstudio.client.worker.MediaJobs;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.json.Json;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;

/** A file coming from the server, to be played, drawn and built from like any of this browser's own. */
final class Fetch extends Transfer {
    private final JSArray<JSObject> parts = new JSArray<>();
    private final Workspace workspace;
    private final String path;

    /** {@code file} is the server's description of it. */
    Fetch(Workspace workspace, Source source, Json file) {
        super(source, file.get("size").asDouble());
        this.workspace = workspace;
        this.path = Api.project(workspace.stored().id()) + "/media/"
                + file.get("hash").asString();
    }

    @Override
    String verb() {
        return "Downloading";
    }

    @Override
    Later<Double> move(double start, double end) {
        return Api.range(path, start, end).map(part -> {
            parts.push(part);
            return start + part.getSize();
        });
    }

    @Override
    Later<Boolean> finish() {
        LocalFile file = LocalFile.of(parts, source().name(), "");
        return MediaJobs.describe(file).result().map(described -> {
            MediaInfo info = described.media();
            if (info == null) {
                throw InputException.unsupported(Location.NONE, "it is not a recording that the studio can read");
            }
            if (workspace.sources().all().contains(source())) {
                workspace.sources().provide(source().item(), info, file);
                workspace.refresh();
            }
            return true;
        });
    }
}

package dev.anxstudio.client.studio.transfer;

import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.studio.api.Api;
import dev.anxstudio.client.studio.session.ProjectMedium;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.worker.Job;
import dev.anxstudio.client.worker.studio.MediaInfo;
import dev.anxstudio.client.worker.studio.MediaJobs;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.PercentEncoding;
import dev.anxstudio.text.json.Json;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.browser.Window;
import org.teavm.jso.core.JSArray;

/**
 * A file coming from the server, to be drawn and built from like any of this browser's own. If that takes a while, the
 * recording meanwhile plays from the server.
 */
final class MediaDownload extends Transfer {
    private static final int QUICK_MS = 1000;

    private final JSArray<JSObject> parts = new JSArray<>();
    private final Workspace workspace;
    private final String folder;
    private final Json stored;
    private @Nullable Job<MediaJobs.Described> preview;
    private int previewTimer;

    /** {@code stored} is the server's description of the file. */
    MediaDownload(Workspace workspace, ProjectMedium source, Json stored) {
        super(source.item(), stored.get("size").asDouble());
        this.workspace = workspace;
        this.stored = stored;
        this.folder = Api.project(workspace.stored().id()) + "/media/";
    }

    @Override
    String verb() {
        return "Downloading";
    }

    @Override
    Promise<Double> move(double start, double end) {
        if (previewTimer == 0) {
            previewTimer = Window.setTimeout(this::stream, QUICK_MS);
        }
        return Api.range(folder + stored.get("hash").asString(), start, end).map(part -> {
            parts.push(part);
            return start + part.getSize();
        });
    }

    @Override
    Promise<Boolean> finish() {
        abandon();
        LocalFile file = LocalFile.of(parts, name(), "");
        return MediaJobs.describe(file).result().chain(described -> {
            MediaInfo info = described.media();
            if (info == null) {
                throw InputException.unsupported(Location.NONE, "it is not a recording that the studio can read");
            }
            return workspace
                    .localProjects()
                    .mediaStore()
                    .distinguish(info, file)
                    .map(own -> {
                        if (sourceIn(workspace) != null) {
                            workspace.media().provide(item(), own, file);
                            workspace.refresh();
                        }
                        return true;
                    });
        });
    }

    @Override
    void abandon() {
        Window.clearTimeout(previewTimer);
        if (preview != null) {
            preview.cancel();
        }
    }

    /** Plays the file from the server, unless something plays already. If that fails, the download says why. */
    void stream() {
        ProjectMedium source = sourceIn(workspace);
        if (source == null || !source.isMissing() || preview != null) {
            return;
        }
        // A name tells the player the kind of file, but a path with folders in it would not reach the route.
        String key = stored.get(stored.get("name").asString().equals(name()) ? "name" : "hash")
                .asString();
        String url = Api.url(folder + PercentEncoding.encode(key));
        preview = MediaJobs.describe(url, name(), size());
        preview.result().then(described -> play(url, described.media()), failure -> {});
    }

    private void play(String url, @Nullable MediaInfo info) {
        if (info != null) {
            workspace.stored().setMedia(item(), info);
            workspace.refresh();
            ProjectMedium source = sourceIn(workspace);
            if (source != null && source.file() == null) {
                workspace.media().stream(source, url);
            }
        }
    }
}

package dev.anxstudio.client.studio.transfer;

import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.studio.api.Api;
import dev.anxstudio.client.studio.session.ProjectMedium;
import dev.anxstudio.client.studio.store.StoredProject;
import dev.anxstudio.io.PercentEncoding;
import dev.anxstudio.merging.ImportUri;
import dev.anxstudio.text.json.Json;
import java.util.Objects;

/** A file going to the server. Its upload's id is stored with the project, so it also goes on after a reload. */
final class MediaUpload extends Transfer {
    private final StoredProject project;
    private final LocalFile file;
    private final String setting;

    /** Whether the server is known to have just the bytes that were counted here. */
    private boolean inStep;

    MediaUpload(StoredProject project, ProjectMedium source, LocalFile file) {
        super(source.item(), file.getSize());
        this.project = project;
        this.file = file;
        this.setting = "upload " + Objects.requireNonNull(source.info()).fingerprint() + " " + storedName();
    }

    @Override
    String verb() {
        return "Uploading";
    }

    @Override
    Promise<Double> move(double start, double end) {
        Promise<Json> step = inStep ? Api.append(path(), start, file.slice(start, end)) : resume();
        inStep = false;
        return step.map(upload -> {
            inStep = true;
            if (upload.has("hash")) {
                project.set(setting, "");
            }
            return upload.get("offset").asDouble();
        });
    }

    /** If the server stopped between taking the last byte and storing the file, an empty chunk makes it finish. */
    @Override
    Promise<Boolean> finish() {
        return project.setting(setting).isEmpty()
                ? Promise.done(true)
                : move(size(), size()).map(offset -> false);
    }

    private Promise<Json> resume() {
        return Api.list(uploads(), "uploads").chain(unfinished -> {
            for (Json upload : unfinished) {
                if (upload.get("id").asString().equals(project.setting(setting))) {
                    return Promise.done(upload);
                }
            }
            return project.setting(setting).isEmpty() ? begin() : findStored();
        });
    }

    /** An upload that is gone has expired, or else it was finished and only the answer was lost. */
    private Promise<Json> findStored() {
        return Api.list(Api.project(project.id()) + "/media", "media").chain(files -> {
            for (Json stored : files) {
                if (stored.get("name").asString().equals(storedName())
                        && stored.get("size").asDouble() == size()) {
                    return Promise.done(stored.put("offset", (long) size()));
                }
            }
            return begin();
        });
    }

    private Promise<Json> begin() {
        Json wanted = Json.object().put("name", storedName()).put("size", (long) size());
        return Api.post(uploads(), wanted).map(upload -> {
            project.set(setting, upload.get("id").asString());
            return upload;
        });
    }

    /** The import's whole path, since files in different folders may have one name. */
    private String storedName() {
        return PercentEncoding.decode(ImportUri.resource(item().src()));
    }

    private String uploads() {
        return Api.project(project.id()) + "/uploads";
    }

    private String path() {
        return uploads() + "/" + project.setting(setting);
    }
}

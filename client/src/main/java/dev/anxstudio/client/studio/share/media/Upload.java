package dev.anxstudio.client.studio.share.media;

import dev.anxstudio.client.browser.Later;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.studio.model.Placement;
import dev.anxstudio.client.studio.session.Source;
import dev.anxstudio.client.studio.share.api.Api;
import dev.anxstudio.client.studio.store.StoredProject;
import dev.anxstudio.io.PercentEncoding;
import dev.anxstudio.text.json.Json;
import java.util.Objects;

/** A file going to the server. Its upload's id is stored with the project, so it also goes on after a reload. */
final class Upload extends Transfer {
    private final StoredProject project;
    private final LocalFile file;
    private final String setting;

    /** Whether the server is known to have just the bytes that were counted here. */
    private boolean inStep;

    Upload(StoredProject project, Source source, LocalFile file) {
        super(source, file.getSize());
        this.project = project;
        this.file = file;
        this.setting = "upload " + Objects.requireNonNull(source.info()).fingerprint() + " " + name();
    }

    @Override
    String verb() {
        return "Uploading";
    }

    @Override
    Later<Double> move(double start, double end) {
        Later<Json> step = inStep ? Api.append(path(), start, file.slice(start, end)) : resume();
        inStep = false;
        return step.map(upload -> {
            inStep = true;
            if (upload.has("hash")) {
                project.set(setting, "");
            }
            return upload.get("offset").asDouble();
        });
    }

    /** If the server stopped between taking the last byte and storing the file, an empty slice makes it finish. */
    @Override
    Later<Boolean> finish() {
        return project.setting(setting).isEmpty()
                ? Later.done(true)
                : move(size(), size()).map(offset -> false);
    }

    private Later<Json> resume() {
        return Api.list(uploads(), "uploads").chain(unfinished -> {
            for (Json upload : unfinished) {
                if (upload.get("id").asString().equals(project.setting(setting))) {
                    return Later.done(upload);
                }
            }
            return Api.post(uploads(), Json.object().put("name", name()).put("size", (long) size()))
                    .map(upload -> {
                        project.set(setting, upload.get("id").asString());
                        return upload;
                    });
        });
    }

    private String name() {
        return PercentEncoding.decode(Placement.resource(source().item().src()));
    }

    private String uploads() {
        return Api.project(project.id()) + "/uploads";
    }

    private String path() {
        return uploads() + "/" + project.setting(setting);
    }
}

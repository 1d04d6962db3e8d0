package dev.anxstudio.client.studio.transfer;

import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.studio.api.Api;
import dev.anxstudio.client.studio.api.ApiException;
import dev.anxstudio.client.studio.editor.EditorScreen;
import dev.anxstudio.client.studio.live.ProjectSocket;
import dev.anxstudio.client.studio.session.ProjectMedium;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.store.MediaStore;
import dev.anxstudio.document.Document;
import dev.anxstudio.edit.sync.Role;
import dev.anxstudio.text.json.Json;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Window;

/** Gives the server the recordings that only this browser has, and fetches those that only the server has. */
public final class MediaSync {
    private static final int RETRY_MS = 3000;

    private final Workspace workspace;
    private final ProjectSocket connection;
    private final TransferView view;

    /** Downloads that wait to be asked for, by {@code src}: this browser could not keep them for the next time. */
    private final Map<String, MediaDownload> optional = new LinkedHashMap<>();

    private @Nullable Transfer transfer;

    /** The {@link #syncState} when the server was last asked for its files. It is asked again when that changes. */
    private String checkedState = "";

    /** The name of a file that neither the server nor this browser has; else empty. */
    private String awaited = "";

    private boolean busy;
    private boolean halted;
    private int timer;

    public static void attach(EditorScreen screen, ProjectSocket connection) {
        MediaSync sync = new MediaSync(screen, connection);
        connection.changed().listen(sync::proceed);
        screen.workspace().media().changed().listen(sync::proceed);
        screen.workspace().changed().listen(sync::proceed);
        screen.closing().listen(sync::close);
    }

    private MediaSync(EditorScreen screen, ProjectSocket connection) {
        this.workspace = screen.workspace();
        this.connection = connection;
        view = new TransferView(screen, this::begin, this::startOver);
    }

    private void proceed() {
        if (transfer != null && transfer.sourceIn(workspace) == null) {
            transfer.abandon();
            transfer = null;
        }
        Transfer current = transfer;
        if (!busy && !halted && connection.isLive()) {
            if (current != null) {
                busy = true;
                await(current.advance(), finished -> transfer = finished && transfer == current ? null : transfer);
            } else if (!syncState().equals(checkedState)) {
                busy = true;
                checkedState = syncState();
                await(Api.list(Api.project(workspace.stored().id()) + "/media", "imports"), this::plan);
            }
        }
        show();
    }

    /** All that decides what to transfer, apart from the files that the server has. */
    private String syncState() {
        StringBuilder text = new StringBuilder(connection.role().label());
        Document confirmed = workspace.stored().replica().confirmed().project().document();
        confirmed.stream().imports().forEach(item -> text.append('\n').append(item.src()));
        for (ProjectMedium source : workspace.media().all()) {
            LocalFile file = source.file();
            text.append('\n').append(source.isMissing()).append(file == null ? 0 : file.getSize());
        }
        return text.toString();
    }

    private void plan(List<Json> imports) {
        Map<String, Json> files = new HashMap<>();
        imports.forEach(item -> files.put(item.get("src").asString(), item.get("file")));
        optional.values()
                .removeIf(download -> !files.containsKey(download.item().src()));
        view.withdrawChoice();
        awaited = "";
        for (ProjectMedium source : workspace.media().all()) {
            Json serverFile = files.get(source.item().src());
            if (serverFile != null && transfer == null) {
                plan(source, serverFile);
            }
        }
        if (transfer != null) {
            checkedState = "";
        } else if (!awaited.isEmpty()) {
            // Nothing announces the end of someone else's upload.
            retrySoon();
        }
    }

    private void plan(ProjectMedium source, Json serverFile) {
        LocalFile localFile = source.file();
        boolean editor = connection.may(Role.EDITOR);
        if (localFile == null) {
            if (serverFile.isNull()) {
                awaited = source.isMissing() ? source.name() : awaited;
            } else if (source.isMissing() || source.isStreamed()) {
                planDownload(new MediaDownload(workspace, source, serverFile));
            }
        } else if (serverFile.isNull()) {
            transfer = editor ? new MediaUpload(workspace.stored(), source, localFile) : null;
        } else if (serverFile.get("size").asDouble() != localFile.getSize()) {
            view.offerChoice(
                    new MediaDownload(workspace, source, serverFile),
                    new MediaUpload(workspace.stored(), source, localFile));
        } else {
            optional.remove(source.item().src());
        }
    }

    private void planDownload(MediaDownload download) {
        if (download.size() <= MediaStore.MAX_KEPT_BYTES) {
            transfer = download;
        } else if (optional.putIfAbsent(download.item().src(), download) == null) {
            download.stream();
        }
    }

    private void begin(Transfer chosen) {
        optional.remove(chosen.item().src());
        transfer = chosen;
        startOver();
    }

    private void startOver() {
        halted = false;
        checkedState = "";
        proceed();
    }

    private <T> void await(Promise<T> step, Consumer<T> next) {
        step.then(
                result -> {
                    next.accept(result);
                    busy = false;
                    proceed();
                },
                this::halt);
    }

    /** A 409 means that a request which broke off is still being written. */
    private void halt(RuntimeException failure) {
        busy = false;
        halted = true;
        Transfer broken = transfer;
        if (broken == null || ApiException.isTransient(failure) || ApiException.is(409, failure)) {
            retrySoon();
        } else {
            transfer = null;
            view.showFailure(broken, failure);
        }
        show();
    }

    private void retrySoon() {
        Window.clearTimeout(timer);
        timer = Window.setTimeout(this::startOver, RETRY_MS);
    }

    private void show() {
        if (transfer != null) {
            view.showProgress(transfer, halted || !connection.isLive());
        } else {
            view.showIdle(
                    connection.isLive() ? awaited : "",
                    optional.values().stream().findFirst().orElse(null));
        }
    }

    private void close() {
        Window.clearTimeout(timer);
        optional.values().forEach(Transfer::abandon);
        if (transfer != null) {
            transfer.abandon();
        }
    }
}

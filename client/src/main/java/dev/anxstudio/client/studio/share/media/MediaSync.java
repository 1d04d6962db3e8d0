package dev.anxstudio.client.studio.share.media;

import dev.anxstudio.client.browser.Later;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.studio.editor.EditorScreen;
import dev.anxstudio.client.studio.session.Source;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.share.api.Api;
import dev.anxstudio.client.studio.share.api.ApiException;
import dev.anxstudio.client.studio.share.live.Connection;
import dev.anxstudio.client.studio.ui.Banner;
import dev.anxstudio.client.studio.ui.View;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.document.Document;
import dev.anxstudio.edit.Role;
import dev.anxstudio.text.json.Json;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Window;

/** Gives the server the recordings that only this browser has, and fetches those that only the server has. */
public final class MediaSync {
    private static final int RETRY_MS = 3000;

    private final View view = new View("transfer");
    private final Workspace workspace;
    private final Connection connection;
    private final Banner failed;
    private final Banner differing;
    private @Nullable Transfer transfer;
    private List<Transfer> alternatives = List.of();

    /** The situation that the server was last asked about. It is asked again only in another. */
    private String surveyed = "";

    private boolean busy;
    private boolean halted;
    private int timer;

    public static void attach(EditorScreen screen, Connection connection) {
        new MediaSync(screen, connection).proceed();
    }

    private MediaSync(EditorScreen screen, Connection connection) {
        this.workspace = screen.workspace();
        this.connection = connection;
        failed = new Banner(screen.banners()).withButton("Try again", this::startOver);
        differing = new Banner(screen.banners())
                .withButton("Use the server's", () -> choose(0))
                .withButton("Upload mine", () -> choose(1));
        screen.headerSlot().append(view.root());
        connection.changed().listen(this::proceed);
        workspace.sources().changed().listen(this::proceed);
        screen.closing().listen(() -> Window.clearTimeout(timer));
    }

    private void proceed() {
        Transfer current = transfer;
        if (current != null && !workspace.sources().all().contains(current.source())) {
            transfer = null;
            current = null;
        }
        if (!busy && !halted && connection.isLive()) {
            if (current != null) {
                await(current.advance(), finished -> transfer = finished ? null : transfer);
            } else if (!situation().equals(surveyed)) {
                surveyed = situation();
                await(Api.list(Api.project(workspace.stored().id()) + "/media", "imports"), this::plan);
            }
        }
        show();
    }

    /** All that bears on what should move, apart from the files that the server has. */
    private String situation() {
        StringBuilder text = new StringBuilder(connection.role().label());
        Document confirmed = workspace.stored().replica().confirmed().project().document();
        confirmed.stream().imports().forEach(item -> text.append('\n').append(item.src()));
        for (Source source : workspace.sources().all()) {
            LocalFile file = source.file();
            text.append('\n').append(source.isMissing()).append(file == null ? 0 : file.getSize());
        }
        return text.toString();
    }

    private void plan(List<Json> imports) {
        Map<String, Json> files = new HashMap<>();
        imports.forEach(item -> files.put(item.get("src").asString(), item.get("file")));
        differing.show("");
        for (Source source : workspace.sources().all()) {
            Json theirs = files.get(source.item().src());
            if (theirs != null && transfer == null) {
                plan(source, theirs);
            }
        }
        if (transfer != null) {
            surveyed = "";
        } else if (!workspace.sources().missing().isEmpty()) {
            // Nothing announces the end of someone else's upload.
            after(RETRY_MS, this::startOver);
        }
    }

    private void plan(Source source, Json theirs) {
        LocalFile mine = source.file();
        if (mine == null) {
            transfer = source.isMissing() && !theirs.isNull() ? new Fetch(workspace, source, theirs) : null;
        } else if (theirs.isNull()) {
            transfer = connection.may(Role.EDITOR) ? new Upload(workspace.stored(), source, mine) : null;
        } else if (theirs.get("size").asDouble() != mine.getSize()) {
            alternatives = List.of(new Fetch(workspace, source, theirs), new Upload(workspace.stored(), source, mine));
            differing.show("Your " + source.name() + " is not the file that the server has, which the others see.");
        }
    }

    private void choose(int alternative) {
        differing.show("");
        transfer = alternatives.get(alternative);
        startOver();
    }

    private void startOver() {
        failed.show("");
        halted = false;
        surveyed = "";
        proceed();
    }

    private <T> void await(Later<T> step, Consumer<T> next) {
        busy = true;
        step.then(
                result -> {
                    next.accept(result);
                    busy = false;
                    proceed();
                },
                this::halt);
    }

    /** A conflict means that a request which broke off is still being written. */
    private void halt(RuntimeException failure) {
        busy = false;
        halted = true;
        Transfer broken = transfer;
        if (broken == null || ApiException.isPassing(failure) || ApiException.is(409, failure)) {
            after(RETRY_MS, this::startOver);
        } else {
            transfer = null;
            failed.show(broken.verb() + " " + broken.source().name() + " failed: " + Wording.cause(failure) + ".");
        }
        show();
    }

    private void after(int milliseconds, Runnable action) {
        Window.clearTimeout(timer);
        timer = Window.setTimeout(action::run, milliseconds);
    }

    private void show() {
        Transfer current = transfer;
        view.root().setHidden(current == null);
        if (current == null) {
            List<Source> missing = workspace.sources().missing();
            boolean awaited = !missing.isEmpty() && connection.isLive() && !halted && timer != 0;
            workspace
                    .sources()
                    .setProspect(
                            awaited
                                    ? missing.get(0).name()
                                            + " is not on the server yet. It will show here once someone who has it opens the project."
                                    : "");
            return;
        }
        double share = current.moved() / current.size();
        String amounts =
                current.source().name() + ", " + Wording.size(current.moved()) + " of " + Wording.size(current.size());
        boolean paused = halted || !connection.isLive();
        view.get("text").setText((paused ? "Paused at" : current.verb()) + " " + (int) (100 * share) + "%");
        view.get("bar").setAttribute("value", Double.toString(share));
        view.root().setAttribute("title", current.verb() + " " + amounts + ". It goes on by itself after a break.");
        workspace.sources().setProspect(current instanceof Fetch ? current.verb() + " " + amounts : "");
    }
}

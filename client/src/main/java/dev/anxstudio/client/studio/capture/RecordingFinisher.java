package dev.anxstudio.client.studio.capture;

import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.browser.WebLock;
import dev.anxstudio.client.studio.editor.EditorScreen;
import dev.anxstudio.client.studio.files.ExportActions;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.store.RecordedParts;
import dev.anxstudio.client.studio.store.StoredProject;
import dev.anxstudio.client.studio.ui.Banner;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.client.worker.studio.MediaInfo;
import dev.anxstudio.client.worker.studio.MediaJobs;
import dev.anxstudio.cmml.Cmml;
import dev.anxstudio.cmml.CmmlVersion;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Import;
import dev.anxstudio.io.Problems;
import java.util.List;
import java.util.Map;
import org.teavm.jso.browser.Window;

/**
 * Turns the stored parts of a recording into an ordinary file with a length and an index, without encoding it again.
 * The parts go only when that file and the project's note of it are stored, so this can be cut short and begun again.
 * The tab that records or finishes holds a lock, for which any other waits.
 */
final class RecordingFinisher {
    private static final int SAVED_POLL_MS = 200;

    private final EditorScreen screen;
    private final Workspace workspace;
    private final Import item;
    private final String name;
    private final RecordedParts parts;
    private final Promise<WebLock> lock;
    private boolean closed;

    /** {@code provisional} is what the project knows of the import. */
    RecordingFinisher(EditorScreen screen, Import item, MediaInfo provisional) {
        this.screen = screen;
        this.item = item;
        workspace = screen.workspace();
        name = provisional.name();
        parts = new RecordedParts(workspace.localProjects().mediaStore(), provisional.fingerprint());
        lock = Promise.of(WebLock.acquire("anx-studio " + provisional.fingerprint()));
        screen.closing().listen(() -> closed = true);
    }

    RecordedParts parts() {
        return parts;
    }

    /** Finishes a recording that another tab makes, or that a crash has left. */
    void recover() {
        TemplateView stage = new TemplateView("capture-waiting");
        screen.stage().append(stage.root());
        lock.then(held -> stage.get("text").setText("Finishing the recording…"), failure -> {});
        finish().then(
                        finished -> {
                            stage.root().remove();
                            if (finished) {
                                Toasts.tell("The recording was interrupted. It is here as far as it got.");
                            }
                        },
                        failure -> stage.root().remove());
    }

    /** Whether this tab has finished it. The user is told of any failure. */
    Promise<Boolean> finish() {
        return lock.chain(held -> parts.join(name)
                .chain(joined -> closed || isFinished() ? Promise.done(false) : finish(joined))
                .andFinally(() -> held.release()));
    }

    private boolean isFinished() {
        MediaInfo info = workspace.stored().media(item);
        return info == null || !info.fingerprint().equals(parts.fingerprint());
    }

    private Promise<Boolean> finish(LocalFile joined) {
        if (joined.getSize() == 0) {
            workspace.media().setMissingStatus("The recording ended before any of it was stored.");
            return Promise.done(false);
        }
        return remux(joined).chain(this::keep).otherwise(failure -> useAsItIs(joined, failure));
    }

    private Promise<LocalFile> remux(LocalFile joined) {
        Import whole = Import.of(name);
        Document bare = Document.EMPTY.withStream(Document.EMPTY.stream().withImports(List.of(whole)));
        MediaJobs.Order order = new MediaJobs.Order(
                Cmml.write(bare, CmmlVersion.V3_1, new Problems()),
                Map.of(whole.src(), joined),
                name.substring(name.lastIndexOf('.') + 1),
                List.of(),
                List.of());
        return MediaJobs.build(order, null, (bytes, total) -> {})
                .result()
                .map(built -> LocalFile.holding(built.file(), name, ""));
    }

    private Promise<Boolean> keep(LocalFile file) {
        return describe(file)
                .chain(info -> closed
                        ? Promise.done(false)
                        : parts.keepFinished(info.fingerprint(), file).chain(stored -> adopt(info)));
    }

    private Promise<Boolean> adopt(MediaInfo info) {
        workspace.stored().setMedia(item, info);
        if (!closed) {
            workspace.refresh();
        }
        Promise<Boolean> saved = new Promise<>();
        awaitSaved(saved);
        return saved.chain(safe -> safe ? parts.discard().recover(failure -> true) : Promise.done(true));
    }

    private void awaitSaved(Promise<Boolean> saved) {
        StoredProject stored = workspace.stored();
        if (stored.isSaved() || stored.failure() != null) {
            saved.complete(stored.isSaved());
        } else {
            Window.setTimeout(() -> awaitSaved(saved), SAVED_POLL_MS);
        }
    }

    /** Most often there is no room for a second copy. The parts can be played and built as they are. */
    private Promise<Boolean> useAsItIs(LocalFile joined, RuntimeException failure) {
        Banner banner = new Banner(screen.banners())
                .withButton("Save the recording", () -> ExportActions.download(joined, name));
        return describe(joined)
                .map(info -> {
                    parts.standIn(joined);
                    if (!closed) {
                        workspace.stored().setMedia(item, info.withFingerprint(parts.fingerprint()));
                        workspace.refresh();
                        workspace.media().findFiles();
                    }
                    banner.show("The recording is kept, but could not be indexed: " + Wording.cause(failure)
                            + ". Seeking may be slow. It is tried again when you next open the project.");
                    return false;
                })
                .recover(unreadable -> {
                    banner.show("What was recorded cannot be played: " + Wording.cause(unreadable) + ".");
                    return false;
                });
    }

    private static Promise<MediaInfo> describe(LocalFile file) {
        return MediaJobs.describe(file).result().map(described -> {
            MediaInfo info = described.media();
            if (info == null) {
                throw new BrowserException("Error", "it ended before its first sound or picture");
            }
            return info;
        });
    }
}

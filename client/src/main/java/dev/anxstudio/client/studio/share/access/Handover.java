package dev.anxstudio.client.studio.share.access;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.Later;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.browser.Page;
import dev.anxstudio.client.studio.app.Studio;
import dev.anxstudio.client.studio.session.Source;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.share.account.SignIn;
import dev.anxstudio.client.studio.share.api.Copies;
import dev.anxstudio.client.studio.share.api.Session;
import dev.anxstudio.client.studio.store.StoredProject;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.Notices;
import dev.anxstudio.client.studio.ui.View;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.edit.Project;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Window;

/** Turns the open local project into one on the server, or says what stands in the way. */
public final class Handover {
    private final Studio studio;
    private final Session session;
    private final Workspace workspace;
    private final Consumer<StoredProject> shared;

    /** Trying again after a later failure makes no second project, unless this one has been edited since. */
    private @Nullable Sent lastSent;

    private record Sent(Project project, String id) {}

    /** {@code shared} opens the project that takes the local one's place. */
    public Handover(Studio studio, Session session, Workspace workspace, Consumer<StoredProject> shared) {
        this.studio = studio;
        this.session = session;
        this.workspace = workspace;
        this.shared = shared;
    }

    public void begin() {
        session.refresh()
                .then(
                        host -> {
                            if (host == Session.Host.STATIC) {
                                new Dialog("Sharing needs a server", new View("no-server").root()).show();
                            } else if (host == Session.Host.UNREACHABLE) {
                                Dialog.report(
                                                "You are offline",
                                                "Sharing needs the server, which cannot be reached now. Your project is safe in this browser.",
                                                List.of())
                                        .show();
                            } else if (!session.hasAccount()) {
                                new SignIn(session, this::confirm).showDialog("Sign in to share");
                            } else {
                                confirm();
                            }
                        },
                        failure -> Notices.failed("Could not share the project", failure));
    }

    private void confirm() {
        View view = new View("handover");
        double bytes = 0;
        for (Source source : workspace.sources().all()) {
            LocalFile file = source.file();
            bytes += file == null ? 0 : file.getSize();
        }
        view.get("what")
                .setText(Wording.count(workspace.document().clips().size(), "clip")
                        + (bytes == 0 ? "" : " and " + Wording.size(bytes) + " of media"));
        view.get("where").setText(Window.current().getLocation().getHost());
        new Dialog("Share this project", view.root())
                .withRequest("Share", () -> send(view.root()))
                .show();
    }

    private Later<?> send(Html question) {
        Project project = workspace.project();
        Sent earlier = lastSent;
        Later<String> sent =
                earlier != null && earlier.project().equals(project) ? Later.done(earlier.id()) : Copies.send(project);
        return sent.chain(id -> {
                    lastSent = new Sent(project, id);
                    return new Copies(studio.library()).fetch(id);
                })
                .map(copy -> {
                    copy.takeSettings(workspace.stored());
                    if (Page.holds(question) && workspace.project().equals(project)) {
                        replaceOriginal(copy);
                    } else {
                        keepOriginal(copy);
                    }
                    return copy;
                });
    }

    /** The media is deleted with the last project that uses it, so the original goes only once the copy is stored. */
    private void replaceOriginal(StoredProject copy) {
        Later<Boolean> stored = new Later<>();
        copy.listen(() -> {
            if (copy.isSaved()) {
                stored.complete(true);
            }
        });
        stored.chain(saved ->
                        new Copies(studio.library()).discard(workspace.stored().id()))
                .then(gone -> {}, failure -> Notices.failed("Could not remove the unshared original", failure));
        shared.accept(copy);
    }

    /** The dialog was cancelled on the way, or another tab made an edit: the original may hold what the copy lacks. */
    private static void keepOriginal(StoredProject copy) {
        copy.close();
        Notices.tell("The server has the project as it was when you chose Share, under Shared projects."
                + " The original stays in this browser, unshared.");
    }
}

package dev.anxstudio.client.studio.sharing;

import dev.anxstudio.client.browser.HostPage;
import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.studio.accounts.SignIn;
import dev.anxstudio.client.studio.api.LoginSession;
import dev.anxstudio.client.studio.api.ProjectCache;
import dev.anxstudio.client.studio.app.Studio;
import dev.anxstudio.client.studio.collections.ProjectCollection;
import dev.anxstudio.client.studio.session.ProjectMedium;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.store.StoredProject;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.edit.Project;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Window;

/** Turns the open local project into one on the server, or says why it cannot. */
public final class ProjectUploader {
    private final Studio studio;
    private final LoginSession session;
    private final Workspace workspace;
    private final Consumer<StoredProject> shared;

    /** Trying again after a later failure makes no second project, unless this one has been edited since. */
    private @Nullable Sent lastSent;

    private record Sent(Project project, String id) {}

    /** {@code shared} opens the project that takes the local one's place. */
    public ProjectUploader(Studio studio, LoginSession session, Workspace workspace, Consumer<StoredProject> shared) {
        this.studio = studio;
        this.session = session;
        this.workspace = workspace;
        this.shared = shared;
    }

    public void begin() {
        session.refresh()
                .then(
                        host -> {
                            if (host == LoginSession.Host.STATIC) {
                                new Dialog("Sharing needs a server", new TemplateView("no-server").root()).show();
                            } else if (host == LoginSession.Host.UNREACHABLE) {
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
                        failure -> Toasts.failed("Could not share the project", failure));
    }

    private void confirm() {
        TemplateView view = new TemplateView("upload-project");
        double bytes = 0;
        for (ProjectMedium source : workspace.media().all()) {
            LocalFile file = source.file();
            bytes += file == null ? 0 : file.getSize();
        }
        view.get("what")
                .setText(Wording.count(workspace.document().clips().size(), "clip")
                        + (bytes == 0 ? "" : " and " + Wording.size(bytes) + " of media"));
        view.get("where").setText(Window.current().getLocation().getHost());
        ProjectCollection.list()
                .map(ProjectCollection::destinations)
                .then(
                        names -> {
                            TemplateView.setOptions(view.get("collection"), names);
                            view.get("collections").setHidden(names.size() == 1);
                        },
                        reportedOnSending -> {});
        new Dialog("Share this project", view.root())
                .withRequest(
                        "Share", () -> send(view.root(), view.get("collection").getValue()))
                .show();
    }

    private Promise<?> send(Html question, String collection) {
        Project project = workspace.project();
        Sent earlier = lastSent;
        Promise<String> sent = earlier != null && earlier.project().equals(project)
                ? Promise.done(earlier.id())
                : ProjectCache.send(project, collection);
        return sent.chain(id -> {
                    lastSent = new Sent(project, id);
                    return new ProjectCache(studio.localProjects()).fetch(id);
                })
                .map(copy -> {
                    copy.takeSettings(workspace.stored());
                    if (HostPage.holds(question) && workspace.project().equals(project)) {
                        replaceOriginal(copy);
                    } else {
                        keepOriginal(copy);
                    }
                    return copy;
                });
    }

    /** The media is deleted with the last project that uses it, so the original goes only once the copy is stored. */
    private void replaceOriginal(StoredProject copy) {
        Promise<Boolean> stored = new Promise<>();
        copy.listen(() -> {
            if (copy.isSaved()) {
                stored.complete(true);
            }
        });
        stored.chain(saved -> new ProjectCache(studio.localProjects())
                        .discard(workspace.stored().id()))
                .then(gone -> {}, failure -> Toasts.failed("Could not remove the unshared original", failure));
        shared.accept(copy);
    }

    /** The dialog was cancelled on the way, or another tab made an edit: the original may hold what the copy lacks. */
    private static void keepOriginal(StoredProject copy) {
        copy.close();
        Toasts.tell("The server has the project as it was when you chose Share, under Shared projects."
                + " The original stays in this browser, unshared.");
    }
}

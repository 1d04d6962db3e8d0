package dev.anxstudio.client.studio.collaboration;

import dev.anxstudio.client.browser.HostPage;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.studio.accounts.AccountMenu;
import dev.anxstudio.client.studio.accounts.InvitationScreens;
import dev.anxstudio.client.studio.accounts.ReturnScreen;
import dev.anxstudio.client.studio.accounts.SignIn;
import dev.anxstudio.client.studio.api.Api;
import dev.anxstudio.client.studio.api.LoginSession;
import dev.anxstudio.client.studio.api.ProjectCache;
import dev.anxstudio.client.studio.app.Extension;
import dev.anxstudio.client.studio.app.Navigation;
import dev.anxstudio.client.studio.app.ProjectAddress;
import dev.anxstudio.client.studio.app.Studio;
import dev.anxstudio.client.studio.comments.CommentsPanel;
import dev.anxstudio.client.studio.editor.EditorScreen;
import dev.anxstudio.client.studio.files.TemplateDialog;
import dev.anxstudio.client.studio.live.BackgroundSync;
import dev.anxstudio.client.studio.projects.ProjectList;
import dev.anxstudio.client.studio.sharing.ProjectUploader;
import dev.anxstudio.client.studio.sharing.ShareDialog;
import dev.anxstudio.client.studio.start.StartScreen;
import dev.anxstudio.client.studio.store.LocalProjects;
import dev.anxstudio.client.studio.store.ProjectSummary;
import dev.anxstudio.client.studio.store.StoredProject;
import dev.anxstudio.client.studio.ui.CardScreen;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.edit.sync.Snapshot;
import dev.anxstudio.text.json.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Brings accounts, shared projects and publishing into the studio's screens. */
public final class CollaborationExtension implements Extension {
    private final Studio studio;
    private final LoginSession session = new LoginSession();
    private final ProjectCache projectCache;
    private final BackgroundSync backgroundSync;

    /** What to do in the editor that opens next, by its project's id. */
    private final Map<String, Consumer<EditorScreen>> onOpening = new HashMap<>();

    public CollaborationExtension(Studio studio) {
        this.studio = studio;
        projectCache = new ProjectCache(studio.localProjects());
        backgroundSync = new BackgroundSync(studio.localProjects());
    }

    @Override
    public boolean handles(String fragment) {
        ProjectAddress address = ProjectAddress.withParameters(fragment);
        if (address == null) {
            return new ReturnScreen(studio, session).handles(fragment)
                    || new InvitationScreens(studio, session).handles(fragment);
        }
        if (!Double.isNaN(address.seconds())) {
            onOpening.put(address.id(), screen -> DeepLinkSeek.goTo(screen, address.seconds()));
        }
        new Navigation(studio).toProject(address.id());
        return true;
    }

    @Override
    public Promise<Boolean> takesUnknown(String id) {
        if (LocalProjects.isLocalId(id)) {
            return Promise.done(false);
        }
        return session.refresh().map(host -> {
            if (host == LoginSession.Host.SERVER) {
                fetch(id);
            }
            return host == LoginSession.Host.SERVER;
        });
    }

    @Override
    public void startOpened(StartScreen screen) {
        session.changeScreen();
        screen.templates().offer(() -> sharedTemplates(""));
        ProjectList projects = new ProjectList(screen, session, projectCache);
        AccountMenu.attach(screen.headerSlot(), studio, session);
        Runnable refresh = () -> {
            projects.refresh();
            if (session.user() != null) {
                backgroundSync.start(projects::refresh);
                backgroundSync.followErasures();
            }
        };
        session.refresh()
                .then(
                        host -> {
                            if (HostPage.holds(screen.root())) {
                                session.changed().listen(refresh);
                                refresh.run();
                            }
                        },
                        failure -> Toasts.failed("Could not list the server's projects", failure));
    }

    @Override
    public void editorOpened(EditorScreen screen) {
        session.changeScreen();
        StoredProject project = screen.workspace().stored();
        screen.templates().offer(() -> sharedTemplates(project.id()));
        if (ProjectCache.isShared(project)) {
            backgroundSync.stop(project.id());
            new SharedEditor(studio, session, screen).open();
        } else {
            TemplateView button = new TemplateView("share-buttons");
            button.get("publish").remove();
            ProjectUploader uploader =
                    new ProjectUploader(studio, session, screen.workspace(), copy -> replace(screen, copy));
            button.get("share").onClick(() -> {
                if (screen.liveTimeline().isFollowing()) {
                    Toasts.tell("Stop the recording first: sharing opens the project anew.");
                } else {
                    uploader.begin();
                }
            });
            screen.headerSlot().append(button.root());
            CommentsPanel.attach(screen, null);
        }
        Consumer<EditorScreen> action = onOpening.remove(project.id());
        if (action != null) {
            HostPage.soon(() -> action.accept(screen));
        }
    }

    /** The server's projects, except the one with the id {@code own}. Offline, this browser's copies stand in. */
    private Promise<List<TemplateDialog.Source>> sharedTemplates(String own) {
        return session.refresh()
                .chain(host -> host == LoginSession.Host.SERVER && session.user() != null
                        ? Api.list("projects", "projects")
                        : Promise.done(List.<Json>of()))
                .map(projects -> projects.stream()
                        .map(CollaborationExtension::asTemplate)
                        .filter(source -> !source.id().equals(own))
                        .toList());
    }

    private static TemplateDialog.Source asTemplate(Json project) {
        String id = project.get("id").asString();
        String title = project.get("title").asString("");
        return new TemplateDialog.Source(
                id,
                (title.isEmpty() ? "Untitled" : title) + " (shared)",
                () -> Api.get(Api.project(id) + "/snapshot")
                        .map(snapshot ->
                                Snapshot.fromJson(snapshot.toString()).project().document()));
    }

    /** Opens a project that was just shared where its original was, and shows the Share dialog. */
    private void replace(EditorScreen original, StoredProject copy) {
        double position = original.workspace().transport().position();
        List<String> selected = new ArrayList<>(original.workspace().selection().keys());
        onOpening.put(copy.id(), screen -> {
            screen.workspace().transport().seek(position);
            screen.workspace().selection().select(selected);
            ShareDialog.show(copy.id(), session, true);
        });
        Navigation.replaceAddress(ProjectSummary.FRAGMENT + copy.id());
        studio.edit(copy);
    }

    private void fetch(String id) {
        String address = ProjectSummary.FRAGMENT + id;
        SignIn signIn = new SignIn(session, () -> fetch(id));
        if (session.user() == null) {
            studio.show(signIn.asCard("This project is private. Sign in, or open the guest link that you were sent."));
            return;
        }
        projectCache
                .fetch(id)
                .then(
                        copy -> {
                            if (Navigation.isAt(address)) {
                                studio.edit(copy);
                            } else {
                                copy.close();
                            }
                        },
                        failure -> {
                            if (Navigation.isAt(address)) {
                                studio.show(new CardScreen("This project cannot be opened", Wording.sentence(failure))
                                        .withAlternative(
                                                "Sign in as someone else", () -> signIn.showDialog("Sign in")));
                            }
                        });
    }
}

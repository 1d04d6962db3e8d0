package dev.anxstudio.client.studio.share;

import dev.anxstudio.client.browser.Later;
import dev.anxstudio.client.browser.Page;
import dev.anxstudio.client.studio.app.Extension;
import dev.anxstudio.client.studio.app.Studio;
import dev.anxstudio.client.studio.editor.EditorScreen;
import dev.anxstudio.client.studio.share.access.Handover;
import dev.anxstudio.client.studio.share.access.ShareDialog;
import dev.anxstudio.client.studio.share.account.AccountMenu;
import dev.anxstudio.client.studio.share.account.Arrivals;
import dev.anxstudio.client.studio.share.account.SignIn;
import dev.anxstudio.client.studio.share.api.Copies;
import dev.anxstudio.client.studio.share.api.Session;
import dev.anxstudio.client.studio.share.live.Courier;
import dev.anxstudio.client.studio.share.model.ProjectAddress;
import dev.anxstudio.client.studio.share.panels.CommentsPanel;
import dev.anxstudio.client.studio.share.parts.Card;
import dev.anxstudio.client.studio.share.parts.Navigation;
import dev.anxstudio.client.studio.share.projects.ProjectList;
import dev.anxstudio.client.studio.start.StartScreen;
import dev.anxstudio.client.studio.store.StoredProject;
import dev.anxstudio.client.studio.store.Summary;
import dev.anxstudio.client.studio.ui.Notices;
import dev.anxstudio.client.studio.ui.View;
import dev.anxstudio.client.studio.ui.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Brings accounts, shared projects and publishing into the studio's screens. */
public final class Sharing implements Extension {
    private final Studio studio;
    private final Session session = new Session();
    private final Copies copies;
    private final Courier courier;

    /** What to do in the editor that opens next, by its project's id. */
    private final Map<String, Consumer<EditorScreen>> onOpening = new HashMap<>();

    public Sharing(Studio studio) {
        this.studio = studio;
        copies = new Copies(studio.library());
        courier = new Courier(studio.library());
    }

    @Override
    public boolean handles(String fragment) {
        ProjectAddress address = ProjectAddress.withParameters(fragment);
        if (address == null) {
            return new Arrivals(studio, session).handles(fragment);
        }
        if (!Double.isNaN(address.seconds())) {
            onOpening.put(address.id(), screen -> Arrival.goTo(screen, address.seconds()));
        }
        new Navigation(studio).toProject(address.id());
        return true;
    }

    @Override
    public Later<Boolean> takesUnknown(String id) {
        return session.refresh().map(host -> {
            if (host == Session.Host.SERVER) {
                fetch(id);
            }
            return host == Session.Host.SERVER;
        });
    }

    @Override
    public void startOpened(StartScreen screen) {
        session.changeScreen();
        ProjectList projects = new ProjectList(screen, session, copies);
        AccountMenu.attach(screen.headerSlot(), studio, session);
        Runnable refresh = () -> {
            projects.refresh();
            if (session.user() != null) {
                courier.deliver(projects::refresh);
            }
        };
        session.refresh()
                .then(
                        host -> {
                            if (Page.holds(screen.root())) {
                                session.changed().listen(refresh);
                                refresh.run();
                            }
                        },
                        failure -> Notices.failed("Could not list the server's projects", failure));
    }

    @Override
    public void editorOpened(EditorScreen screen) {
        session.changeScreen();
        StoredProject project = screen.workspace().stored();
        if (Copies.isShared(project)) {
            courier.recall(project.id());
            new SharedEditor(studio, session, screen).open();
        } else {
            View button = new View("share-buttons");
            button.get("publish").remove();
            button.get("share")
                    .onClick(new Handover(studio, session, screen.workspace(), copy -> replace(screen, copy))::begin);
            screen.headerSlot().append(button.root());
            CommentsPanel.attach(screen, null);
        }
        Consumer<EditorScreen> wish = onOpening.remove(project.id());
        if (wish != null) {
            Page.soon(() -> wish.accept(screen));
        }
    }

    /** Opens a project that was just shared where its original was, and asks whom to let in. */
    private void replace(EditorScreen original, StoredProject copy) {
        double position = original.workspace().transport().position();
        List<String> selected = new ArrayList<>(original.workspace().selection().keys());
        onOpening.put(copy.id(), screen -> {
            screen.workspace().transport().seek(position);
            screen.workspace().selection().select(selected);
            ShareDialog.show(copy.id(), session, true);
        });
        Navigation.replaceAddress(Summary.FRAGMENT + copy.id());
        studio.edit(copy);
    }

    private void fetch(String id) {
        String address = Summary.FRAGMENT + id;
        SignIn signIn = new SignIn(session, () -> fetch(id));
        if (session.user() == null) {
            studio.show(signIn.asCard("This project is private. Sign in, or open the guest link that you were sent."));
            return;
        }
        copies.fetch(id)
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
                                studio.show(new Card("This project cannot be opened", Wording.sentence(failure))
                                        .withAlternative(
                                                "Sign in as someone else", () -> signIn.showDialog("Sign in")));
                            }
                        });
    }
}

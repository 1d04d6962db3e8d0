package dev.anxstudio.client.studio.app;

import dev.anxstudio.client.browser.Device;
import dev.anxstudio.client.browser.HostPage;
import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.studio.editor.EditorScreen;
import dev.anxstudio.client.studio.files.TempFile;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.start.Installation;
import dev.anxstudio.client.studio.start.StartScreen;
import dev.anxstudio.client.studio.store.LocalProjects;
import dev.anxstudio.client.studio.store.ProjectSummary;
import dev.anxstudio.client.studio.store.StoredProject;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.FileChoice;
import dev.anxstudio.client.studio.ui.Screen;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Theme;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.client.studio.ui.TypingGuard;
import dev.anxstudio.client.studio.ui.Wording;
import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.browser.History;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.events.KeyboardEvent;

/** Shows the screen that the address asks for. Only its fragment counts, so the studio runs from any folder of any host. */
public final class Studio {
    private final LocalProjects localProjects = new LocalProjects();
    private final Installation installation = new Installation();
    private final List<Extension> extensions = new ArrayList<>();
    private Screen screen = () -> Html.create("div");

    /** The fragment that the screen on show stands for. */
    private String shownFragment = "";

    public LocalProjects localProjects() {
        return localProjects;
    }

    public void add(Extension extension) {
        extensions.add(extension);
    }

    public void start() {
        Theme.apply();
        installation.begin();
        TempFile.sweep();
        TypingGuard.install();
        Window window = Window.current();
        window.addEventListener("keydown", event -> screen.keyPressed((KeyboardEvent) event));
        window.addEventListener("beforeunload", event -> {
            if (screen.hasUnsavedWork() || !screen.leavingWarning().isEmpty()) {
                event.preventDefault();
            }
        });
        window.addEventListener("visibilitychange", event -> {
            if (HostPage.isHidden()) {
                screen.hidden();
            }
        });
        Device.watchMedia("(prefers-color-scheme: dark)").addEventListener("change", event -> screen.themeChanged());
        FileChoice.onDropped(files -> screen.filesDropped(files));
        TemplateView.loadTemplates()
                .then(
                        loaded -> {
                            window.addEventListener("hashchange", event -> addressChanged());
                            route();
                        },
                        failure -> TemplateView.onPage("screen")
                                .setText("The studio could not start: " + Wording.cause(failure)));
    }

    /** Opens the editor, and gives it an address. */
    public void edit(StoredProject project) {
        String fragment = ProjectSummary.FRAGMENT + project.id();
        if (!fragment.equals(fragment())) {
            History.current().pushState(null, "", "#" + fragment);
        }
        EditorScreen editor = new EditorScreen(new Workspace(project, localProjects));
        extensions.forEach(extension -> extension.editorOpened(editor));
        show(editor);
    }

    /** Replaces the screen. */
    public void show(Screen next) {
        screen.close();
        screen = next;
        shownFragment = fragment();
        Toasts.clear();
        TemplateView.onPage("screen").replaceChildren();
        TemplateView.onPage("screen").append(next.root());
        next.shown();
    }

    private void addressChanged() {
        boolean unsaved = screen.hasUnsavedWork();
        if (!unsaved && screen.leavingWarning().isEmpty()) {
            route();
            return;
        }
        String wanted = fragment();
        History.current().pushState(null, "", "#" + shownFragment);
        String warning = unsaved ? "Your latest edits are not saved, and will be lost." : screen.leavingWarning();
        Dialog.report(unsaved ? "Leave without saving?" : "Leave this project?", warning, List.of())
                .withAction("Leave", () -> {
                    History.current().replaceState(null, "", "#" + wanted);
                    route();
                })
                .show();
    }

    /** Shows what the address asks for now. */
    public void route() {
        String fragment = fragment();
        if (extensions.stream().anyMatch(extension -> extension.handles(fragment))) {
            return;
        }
        if (!fragment.startsWith(ProjectSummary.FRAGMENT)) {
            showStart();
            return;
        }
        String id = fragment.substring(ProjectSummary.FRAGMENT.length());
        localProjects
                .open(id)
                .then(
                        project -> {
                            if (fragment.equals(fragment())) {
                                edit(project);
                            } else {
                                project.close();
                            }
                        },
                        failure -> Promise.each(extensions, extension -> extension.takesUnknown(id))
                                .then(
                                        taken -> {
                                            if (!taken.contains(true)) {
                                                showOpenFailure(failure);
                                            }
                                        },
                                        this::showOpenFailure));
    }

    private void showOpenFailure(RuntimeException failure) {
        History.current().replaceState(null, "", "#");
        showStart();
        Toasts.failed("Could not open the project", failure);
    }

    private void showStart() {
        StartScreen start = new StartScreen(localProjects, installation, this::edit);
        extensions.forEach(extension -> extension.startOpened(start));
        show(start);
    }

    private static String fragment() {
        String hash = Window.current().getLocation().getHash();
        return hash.isEmpty() ? "" : hash.substring(1);
    }
}

package dev.anxstudio.client.studio.start;

import dev.anxstudio.client.browser.Device;
import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.studio.files.ProjectCreator;
import dev.anxstudio.client.studio.files.TemplateDialog;
import dev.anxstudio.client.studio.model.TimeDisplay;
import dev.anxstudio.client.studio.store.LocalProjects;
import dev.anxstudio.client.studio.store.ProjectSummary;
import dev.anxstudio.client.studio.store.RecordedParts;
import dev.anxstudio.client.studio.store.StoredProject;
import dev.anxstudio.client.studio.ui.Banner;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.FileChoice;
import dev.anxstudio.client.studio.ui.Screen;
import dev.anxstudio.client.studio.ui.SiteFiles;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Theme;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.edit.Project;
import dev.anxstudio.edit.sync.Snapshot;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The screen that shows when no project is open. */
public final class StartScreen implements Screen {
    private static final List<String> SAMPLE = List.of("sample/tides.cmml", "sample/tides.mp4");

    private final TemplateView view = new TemplateView("start");
    private final LocalProjects localProjects;
    private final TemplateDialog templates;
    private final Consumer<StoredProject> opened;
    private final LocalClipSearch search;
    private Predicate<ProjectSummary> listed = project -> true;

    /** {@code opened} takes a project that was just made. */
    public StartScreen(LocalProjects localProjects, Installation installation, Consumer<StoredProject> opened) {
        this.localProjects = localProjects;
        this.opened = opened;
        search = new LocalClipSearch(localProjects, view.get("search"), view.get("found"));
        FileChoice.onChosen(view.get("open"), this::filesDropped);
        view.get("sample")
                .onClick(() -> Promise.each(SAMPLE, SiteFiles::fetch)
                        .then(this::filesDropped, failure -> Toasts.failed("Could not load the sample", failure)));
        templates = new TemplateDialog(localProjects, "");
        view.get("template")
                .onClick(() -> templates.show(
                        "Start from a template",
                        "Start",
                        template -> opened.accept(localProjects.create(Snapshot.of(Project.of(template.document()))))));
        Theme.offer(view.get("theme"), () -> {});
        installation.offerOn(view.get("install"));
        if (!Device.isSecure()) {
            new Banner(view.get("banners"))
                    .show("This page came by plain HTTP, so the browser allows no offline use, and no waveform for"
                            + " compressed sound. Both work over HTTPS and on localhost.");
        }
    }

    public TemplateDialog templates() {
        return templates;
    }

    public Html recordButton() {
        return view.get("record");
    }

    /** Room in the header, before the theme. */
    public Html headerSlot() {
        return view.get("header-slot");
    }

    /** Room for sections above the recent projects. */
    public Html sections() {
        return view.get("sections");
    }

    /** Says whether there is a server, for the search field to ask. */
    public void setServer(boolean present) {
        search.setServer(present);
    }

    /** Leaves out of the recent projects those that another section shows. */
    public void listOnly(Predicate<ProjectSummary> wanted) {
        listed = wanted;
        refresh();
    }

    @Override
    public Html root() {
        return view.root();
    }

    @Override
    public void shown() {
        Screen.setPageTitle("");
        refresh();
    }

    @Override
    public void filesDropped(List<LocalFile> files) {
        ProjectCreator.open(files, localProjects, opened);
    }

    private void refresh() {
        localProjects
                .list()
                .then(
                        this::list,
                        failure -> new Banner(view.get("banners"))
                                .show("Projects cannot be kept here: " + Wording.cause(failure)
                                        + ". You can still work, and export what you make."));
    }

    private void list(List<ProjectSummary> projects) {
        projects.removeIf(listed.negate());
        search.setProjects(projects);
        view.get("none").setHidden(!projects.isEmpty());
        view.get("projects").replaceChildren();
        for (ProjectSummary project : projects) {
            TemplateView row = new TemplateView("project-row");
            row.get("kind").setAttribute("data-icon", project.video() ? "film" : "wave");
            row.get("link").setText(project.name());
            row.get("link").setAttribute("href", "#" + project.fragment());
            String none = project.media().stream().anyMatch(RecordedParts::isProvisional)
                    ? "Unfinished recording"
                    : "No media";
            String length = project.seconds() > 0 ? TimeDisplay.length(project.seconds()) : none;
            row.get("facts")
                    .setText(length + " · " + Wording.count(project.clips(), "clip")
                            + (project.shared() ? " · Shared" : ""));
            row.get("date").setText(Device.formatDate(project.updated()));
            row.get("delete").setAttribute("aria-label", "Delete " + project.name());
            row.get("delete").onClick(() -> confirmDeletion(project));
            view.get("projects").append(row.root());
        }
    }

    private void confirmDeletion(ProjectSummary project) {
        String text = project.shared()
                ? "This browser's copy goes, with any edits that have not reached the server."
                : "Its clips go from this browser for good. Your own files are not touched.";
        Dialog.report("Delete " + project.name() + "?", text, List.of())
                .withAction(
                        "Delete",
                        () -> localProjects
                                .delete(project)
                                .then(
                                        done -> refresh(),
                                        failure -> Toasts.failed("Could not delete the project", failure)))
                .show();
    }
}

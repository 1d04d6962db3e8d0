package dev.anxstudio.client.studio.editor;

import dev.anxstudio.annotations.AnnotationFormat;
import dev.anxstudio.annotations.AnnotationFormats;
import dev.anxstudio.client.browser.HostPage;
import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.studio.cameras.CamerasPanel;
import dev.anxstudio.client.studio.captions.SubtitleCommands;
import dev.anxstudio.client.studio.coding.CodingMode;
import dev.anxstudio.client.studio.files.BuildActions;
import dev.anxstudio.client.studio.files.ExportActions;
import dev.anxstudio.client.studio.files.FileImporter;
import dev.anxstudio.client.studio.files.ProjectFileDialog;
import dev.anxstudio.client.studio.files.SaveMediaDialog;
import dev.anxstudio.client.studio.files.TemplateDialog;
import dev.anxstudio.client.studio.panels.ClipPanel;
import dev.anxstudio.client.studio.panels.RecordingPanel;
import dev.anxstudio.client.studio.panels.SourcePanel;
import dev.anxstudio.client.studio.proposal.ProposalDialog;
import dev.anxstudio.client.studio.region.RegionLayer;
import dev.anxstudio.client.studio.session.ViewMemory;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.shots.ShotFinder;
import dev.anxstudio.client.studio.speech.SpeechFinder;
import dev.anxstudio.client.studio.statistics.StatisticsPanel;
import dev.anxstudio.client.studio.table.ListPanel;
import dev.anxstudio.client.studio.timeline.TimelineView;
import dev.anxstudio.client.studio.ui.Commands;
import dev.anxstudio.client.studio.ui.FileChoice;
import dev.anxstudio.client.studio.ui.Menu;
import dev.anxstudio.client.studio.ui.Redraw;
import dev.anxstudio.client.studio.ui.Screen;
import dev.anxstudio.client.studio.ui.Signal;
import dev.anxstudio.client.studio.ui.Splitter;
import dev.anxstudio.client.studio.ui.Tabs;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.TextFields;
import dev.anxstudio.client.studio.ui.Theme;
import dev.anxstudio.client.studio.ui.TypingGuard;
import dev.anxstudio.client.studio.vocabulary.VocabularyDialog;
import java.util.List;
import java.util.Objects;
import org.teavm.jso.dom.events.KeyboardEvent;

/** The screen of an open project. */
public final class EditorScreen implements Screen {
    private static final String CLIP = "Clip";
    private static final String LIST = "List";

    private final Workspace workspace;
    private final TemplateView view = new TemplateView("editor");
    private final Commands commands = new Commands();
    private final Tabs tabs = new Tabs(view.get("tabs"), view.get("side"));
    private final Signal closing = new Signal();
    private final FileImporter importer;
    private final TemplateDialog templates;
    private final TimelineView timeline;
    private final ClipPanel clipPanel;
    private final ListPanel listPanel;
    private final KeptText keptText;
    private final String rememberedTab;
    private final CodingMode coding;
    private final LiveTimeline liveTimeline;
    private String leavingWarning = "";

    public EditorScreen(Workspace workspace) {
        this.workspace = workspace;
        importer = new FileImporter(workspace);
        templates =
                new TemplateDialog(workspace.localProjects(), workspace.stored().id());
        timeline = new TimelineView(workspace, commands);
        clipPanel = new ClipPanel(workspace, timeline::focus);
        listPanel = new ListPanel(workspace, () -> tabs.show(LIST));
        PlayerPane playerPane = new PlayerPane(workspace, importer, timeline::focus);
        Html workbench = view.get("workbench");
        workbench.insertBefore(playerPane.root(), view.get("side-splitter"));
        workbench.append(timeline.root());
        Splitter.attach(view.get("side-splitter"), workbench, "--side-width", 34);
        Splitter.attach(view.get("timeline-splitter"), workbench, "--timeline-height", 41);
        Runnable countTracks = () -> workbench
                .getStyle()
                .setProperty(
                        "--tracks",
                        Integer.toString(workspace.laneLayout().lanes().size()));
        workspace.changed().listen(countTracks);
        countTracks.run();
        tabs.changed().listen(() -> workbench.setAttribute("data-tab", tabs.current()));
        coding = new CodingMode(workspace, banners(), timeline::focus);
        addPanels();
        addCommands(playerPane);
        liveTimeline = new LiveTimeline(this);
        bindHeader();
        keptText = new KeptText(workspace, banners(), this::editText);
        Redraw controls = new Redraw(this::refresh);
        listPanel.root().on("focusin", event -> timeline.revealLane());
        workspace.changed().listen(this::showTitle);
        workspace.changed().listen(controls::request);
        workspace.selection().changed().listen(controls::request);
        workspace.transport().changed().listen(controls::request);
        workspace.segmenter().changed().listen(controls::request);
        showTitle();
        refresh();
        rememberedTab = ViewMemory.restore(workspace);
    }

    public Workspace workspace() {
        return workspace;
    }

    /** Room in the header, before Undo. */
    public Html headerSlot() {
        return view.get("header-slot");
    }

    /** Where a {@link Banner} goes. */
    public Html banners() {
        return view.get("banners");
    }

    /** Where the picture shows. */
    public Html stage() {
        return Objects.requireNonNull(view.root().querySelector(".stage"));
    }

    /** Adds a way to get a recording, which shows to editors while the project has none. */
    public void offerForEmptyProject(Html button) {
        Objects.requireNonNull(stage().querySelector(".other-sources")).append(button);
        Runnable show = () -> button.setHidden(
                !workspace.isEditable() || !workspace.media().all().isEmpty());
        workspace.changed().listen(show);
        show.run();
    }

    public void setLeavingWarning(String text) {
        leavingWarning = text;
    }

    @Override
    public String leavingWarning() {
        return leavingWarning;
    }

    public TemplateDialog templates() {
        return templates;
    }

    public Tabs tabs() {
        return tabs;
    }

    public Commands commands() {
        return commands;
    }

    public TimelineView timeline() {
        return timeline;
    }

    public LiveTimeline liveTimeline() {
        return liveTimeline;
    }

    /** Fires as the user leaves the project. */
    public Signal closing() {
        return closing;
    }

    @Override
    public Html root() {
        return view.root();
    }

    @Override
    public void shown() {
        listPanel.finishTyping();
        if (tabs.has(rememberedTab)) {
            tabs.show(rememberedTab);
        }
        timeline.focus();
    }

    @Override
    public void keyPressed(KeyboardEvent event) {
        if (!coding.press(event)) {
            commands.press(event);
        }
    }

    @Override
    public void filesDropped(List<LocalFile> files) {
        importer.add(files);
    }

    @Override
    public void themeChanged() {
        timeline.themeChanged();
    }

    @Override
    public void hidden() {
        ViewMemory.save(workspace, tabs.current());
        workspace.stored().compact();
    }

    @Override
    public boolean hasUnsavedWork() {
        return keptText.isWaiting()
                || (workspace.stored().failure() != null && !workspace.stored().isSaved());
    }

    @Override
    public void close() {
        TypingGuard.reset();
        listPanel.finishTyping();
        ViewMemory.save(workspace, tabs.current());
        closing.fire();
        workspace.close();
    }

    private void toggleFold() {
        String track = workspace.selection().lane().name();
        workspace.setFolded(track, !workspace.isFolded(track));
    }

    private void addPanels() {
        RecordingPanel recording = new RecordingPanel(workspace, importer::add);
        SourcePanel source = new SourcePanel(workspace);
        tabs.add(CLIP, clipPanel.root(), clipPanel::refresh);
        tabs.add(LIST, listPanel.root(), listPanel::shown);
        tabs.add("Recording", recording.root(), recording::refresh);
        tabs.add("Source", source.root(), source::refresh);
    }

    private void addCommands(PlayerPane playerPane) {
        BuildActions buildActions = new BuildActions(workspace);
        PlayCommands.addPlaying(commands, workspace, playerPane);
        new SelectCommands(workspace, timeline).addTo(commands);
        new EditCommands(workspace, this::editText).addTo(commands);
        ProposalDialog.Opener proposals = new ProposalDialog.Opener(workspace, timeline, closing);
        SpeechFinder.offer(workspace, commands, proposals);
        ShotFinder.offer(workspace, commands, proposals);
        commands.group("Picture");
        new RegionLayer(workspace, timeline::focus).addTo(commands);
        commands.group("Transcribe");
        PlayCommands.addListening(commands, workspace.transport());
        listPanel.addCommands(commands);
        new SubtitleCommands(workspace, listPanel).addTo(commands, timeline.root());
        commands.group("View and output");
        PlayCommands.addZooming(commands, workspace, timeline);
        timeline.offerStrips();
        commands.add("next-tab", "Next tab of the side panel", () -> tabs.move(1))
                .keys("P");
        commands.add("fold", "Fold or unfold the tracks under this one", this::toggleFold)
                .keys("F");
        commands.add("find", "Find", () -> listPanel.focusSearch(false)).anywhere("Ctrl+F");
        commands.add("replace", "Find and replace", () -> listPanel.focusSearch(true))
                .anywhere("Ctrl+H");
        coding.addTo(commands);
        StatisticsPanel.addTo(commands, workspace, tabs);
        CamerasPanel.addTo(commands, workspace, tabs, timeline, importer::addAlongside);
        commands.add("vocabularies", "Vocabularies", () -> VocabularyDialog.open(workspace, ""));
        commands.add("export", "Export", this::showExports).anywhere("Ctrl+E");
        commands.add("build", "Build .anx", finishing(buildActions::saveWhole)).anywhere("Ctrl+B");
        commands.add("build-tracks", "Build .anx with some tracks", buildActions::saveTracks)
                .when(() -> workspace.project().tracks().size() > 1);
        commands.add(
                        "template",
                        "Add tracks from a template",
                        () -> templates.show("Add tracks from a template", "Add tracks", importer::addTemplate))
                .when(workspace::isEditable);
        commands.add("save-website", "Save as a website", finishing(buildActions::saveWebsite));
        commands.add("preview", "Preview in the player", finishing(buildActions::preview));
        commands.add("save-anx", "Save the selection as .anx", buildActions::saveSelection)
                .when(() -> workspace.selection().span() != null);
        commands.add("save-media", "Save as audio or video", () -> buildActions.saveMedia(SaveMediaDialog.Scope.WHOLE));
        commands.add(
                        "save-cut",
                        "Save the selection as audio or video",
                        () -> buildActions.saveMedia(SaveMediaDialog.Scope.SELECTION))
                .when(() -> workspace.selection().span() != null);
        commands.add("save-project", "Save the project as a file", () -> ProjectFileDialog.show(workspace, false))
                .anywhere("Ctrl+S");
        commands.add(
                "save-clips", "Save each clip as a file", () -> buildActions.saveMedia(SaveMediaDialog.Scope.CLIPS));
        commands.add("full-screen", "Full screen", playerPane::toggleFullScreen).when(HostPage::allowsFullScreen);
        commands.add("keys", "Keyboard shortcuts", commands::showKeys).keys("?");
        commands.bind(view.root(), timeline::focus);
    }

    private Runnable finishing(Runnable output) {
        return () -> {
            listPanel.finishTyping();
            output.run();
        };
    }

    private void bindHeader() {
        Html title = view.get("title");
        title.setAttribute("data-text", "document");
        title.on("input", event -> workspace.type("Edit the title", edit -> edit.setTitle(title.getValue())));
        title.<KeyboardEvent>on("keydown", event -> {
            if (event.getKey().equals("Enter")) {
                event.stopPropagation();
                TypingGuard.finish(title, timeline::focus);
            }
        });
        new SaveState(workspace, view.get("saved"), banners()).refresh();
        SaveState.offerCopy(workspace, view.get("at-risk"));
        FileChoice.onChosen(view.get("import"), importer::add);
        view.get("export").onClick(this::showExports);
        Theme.offer(view.get("theme"), this::themeChanged);
    }

    /** This cannot wait for the next frame: a key pressed before then would write the old title over another's edit. */
    private void showTitle() {
        TextFields.show(view.get("title"), workspace.document().head().title().text());
    }

    private void refresh() {
        commands.refresh();
        String title = workspace.document().head().title().text();
        view.get("title").toggleAttribute("readonly", !workspace.isEditable());
        view.get("heading").setText(title.isEmpty() ? "Untitled" : title);
        Screen.setPageTitle(title);
    }

    /** Puts the caret in the text of the selected clip. */
    public void editText() {
        if (tabs.isShowing(LIST)) {
            listPanel.focusText();
        } else {
            tabs.show(CLIP);
            clipPanel.focusText();
        }
    }

    private void showExports() {
        listPanel.finishTyping();
        Menu menu = new Menu();
        for (AnnotationFormat format : AnnotationFormats.all()) {
            menu.item(format.label(), "." + format.extension(), true, () -> ExportActions.choose(workspace, format));
        }
        menu.separator()
                .item(commands.get("save-project"))
                .item(commands.get("build-tracks"))
                .item(commands.get("save-website"))
                .item(commands.get("save-media"))
                .item(commands.get("save-anx"))
                .item(commands.get("save-cut"))
                .item(commands.get("save-clips"))
                .item(commands.get("statistics"))
                .showUnder(view.get("export"));
    }
}

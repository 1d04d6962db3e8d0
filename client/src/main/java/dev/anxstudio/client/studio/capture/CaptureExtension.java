package dev.anxstudio.client.studio.capture;

import dev.anxstudio.client.browser.Device;
import dev.anxstudio.client.studio.app.Extension;
import dev.anxstudio.client.studio.app.Studio;
import dev.anxstudio.client.studio.editor.EditorScreen;
import dev.anxstudio.client.studio.session.ProjectMedium;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.start.StartScreen;
import dev.anxstudio.client.studio.store.RecordedParts;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.worker.studio.MediaInfo;
import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Head;
import dev.anxstudio.edit.Project;
import dev.anxstudio.edit.sync.Snapshot;
import java.util.List;
import java.util.function.Consumer;
import org.teavm.jso.core.JSDate;

/** Offers to record, on the start page and in a project without media, and finishes a recording that was cut short. */
public final class CaptureExtension implements Extension {
    private final Studio studio;
    private Consumer<EditorScreen> onOpening = CaptureExtension::recover;

    public CaptureExtension(Studio studio) {
        this.studio = studio;
    }

    @Override
    public void startOpened(StartScreen screen) {
        screen.recordButton().onClick(() -> ask(this::recordNewProject));
    }

    @Override
    public void editorOpened(EditorScreen screen) {
        TemplateView button = new TemplateView("record-button");
        button.root().onClick(() -> ask(source -> recordInto(screen, source)));
        screen.offerForEmptyProject(button.root());
        Consumer<EditorScreen> action = onOpening;
        onOpening = CaptureExtension::recover;
        action.accept(screen);
    }

    private static void ask(Consumer<CaptureSource> start) {
        CaptureDialog.show("Record", "Start recording", start);
    }

    private static void recover(EditorScreen screen) {
        for (ProjectMedium medium : screen.workspace().media().all()) {
            MediaInfo info = medium.info();
            if (info != null && RecordedParts.isProvisional(info.fingerprint())) {
                new RecordingFinisher(screen, medium.item(), info).recover();
            }
        }
    }

    /** The project has its import from the start, so that no undo takes the recording away. */
    private void recordNewProject(CaptureSource source) {
        LocalRecording.Setup setup = LocalRecording.Setup.of(source);
        Head.Title title = new Head.Title(Attributes.NONE, "Recording of " + Device.formatDate(JSDate.now()));
        Document document = Document.EMPTY
                .withHead(new Head(Attributes.NONE, "", title, null, List.of(), List.of(), List.of()))
                .withStream(Document.EMPTY.stream().withImports(List.of(setup.item())));
        onOpening = screen -> new LocalRecording(screen, setup).start();
        studio.edit(studio.localProjects().create(Snapshot.of(Project.of(document))));
    }

    private static void recordInto(EditorScreen screen, CaptureSource source) {
        LocalRecording.Setup setup = LocalRecording.Setup.of(source);
        Workspace workspace = screen.workspace();
        workspace.apply(
                workspace.project(),
                "Record",
                edit -> edit.setStream(workspace.document().stream().withImports(List.of(setup.item()))));
        new LocalRecording(screen, setup).start();
    }
}

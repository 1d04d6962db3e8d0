package dev.anxstudio.client.studio.panels;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.browser.Unicode;
import dev.anxstudio.client.studio.model.ClipIds;
import dev.anxstudio.client.studio.model.FindReplace;
import dev.anxstudio.client.studio.model.TimeDisplay;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.store.ProjectSummary;
import dev.anxstudio.client.studio.store.StoredProject;
import dev.anxstudio.client.studio.ui.Dialog;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.edit.Edit;
import dev.anxstudio.edit.Project;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.PercentEncoding;
import dev.anxstudio.merging.FileNames;
import dev.anxstudio.text.TextFolding;
import dev.anxstudio.time.TimeScheme;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Links a clip to another, in this project or in any other that the browser holds. The target gets an id if it has none. */
final class LinkPicker {
    private static final int MAX_LISTED = 300;

    private final Workspace workspace;
    private final String sourceKey;
    private final TemplateView view = new TemplateView("link-picker");
    private StoredProject target;

    LinkPicker(Workspace workspace, String sourceKey) {
        this.workspace = workspace;
        this.sourceKey = sourceKey;
        target = workspace.stored();
    }

    void show() {
        Dialog dialog = new Dialog("Link to a clip", view.root())
                .withAction("Link", this::link)
                .onClose(() -> choose(workspace.stored()));
        Consumer<RuntimeException> failed = failure -> dialog.showError(Wording.sentence(failure));
        listProjects(List.of());
        workspace.localProjects().list().then(this::listProjects, failed);
        view.get("project").on("change", event -> {
            String id = view.get("project").getValue();
            (isHere(id)
                            ? Promise.done(workspace.stored())
                            : workspace.localProjects().open(id))
                    .then(this::choose, failed);
        });
        view.get("find").on("input", event -> listClips());
        view.get("clips").on("dblclick", event -> dialog.confirm());
        listClips();
        dialog.show();
    }

    private boolean isHere(String id) {
        return id.equals(workspace.stored().id());
    }

    private void choose(StoredProject project) {
        if (!isHere(target.id())) {
            target.close();
        }
        target = project;
        listClips();
    }

    private void listProjects(List<ProjectSummary> projects) {
        Map<String, String> labels = new LinkedHashMap<>();
        labels.put(workspace.stored().id(), "This project");
        projects.forEach(project -> labels.putIfAbsent(project.id(), project.name()));
        TemplateView.setOptions(view.get("project"), labels);
    }

    private void listClips() {
        Document document = target.replica().project().document();
        TimeDisplay times = new TimeDisplay(TimeScheme.NPT, document.timeline());
        FindReplace search =
                new FindReplace(view.get("find").getValue(), false, new TextFolding(Unicode::decomposedLowerCase));
        Map<String, String> labels = new LinkedHashMap<>();
        for (Clip clip : document.clips()) {
            boolean itself = isHere(target.id()) && clip.key().equals(sourceKey);
            if (labels.size() < MAX_LISTED
                    && !itself
                    && (search.matches(clip) || !search.find(clip.id()).isEmpty())) {
                labels.put(
                        clip.key(),
                        times.format(clip.start()) + "\u2003"
                                + workspace.laneLayout().label(clip));
            }
        }
        Html clips = view.get("clips");
        TemplateView.setOptions(clips, labels);
        if (clips.getValue().isEmpty() && !labels.isEmpty()) {
            clips.setValue(labels.keySet().iterator().next());
        }
        view.get("hint")
                .setText(
                        isHere(target.id())
                                ? ""
                                : "The link works when " + address(document) + " lies beside this file.");
    }

    private String address(Document document) {
        return isHere(target.id()) ? "" : FileNames.stem(document) + ".anx";
    }

    private void link() {
        Project project = target.replica().project();
        Clip clip = project.clip(view.get("clips").getValue());
        if (clip == null) {
            throw InputException.notFound("choose a clip to link to");
        }
        String id = ClipIds.suggest(project.document(), clip);
        Consumer<Edit> naming =
                edit -> edit.changeClip(clip.withAttributes(clip.attributes().withId(id)));
        String href = PercentEncoding.encode(address(project.document())) + "#" + id;
        if (!isHere(target.id())) {
            target.replica().edit("Give a clip an id", naming);
        }
        workspace.edit("Link to a clip", edit -> {
            if (isHere(target.id())) {
                naming.accept(edit);
            }
            Clip source = edit.clip(sourceKey);
            Clip.Anchor old = source.anchor();
            String text =
                    old == null || old.text().isEmpty() ? workspace.laneLayout().label(clip) : old.text();
            edit.changeClip(
                    source.withAnchor(new Clip.Anchor(old == null ? Attributes.NONE : old.attributes(), href, text)));
        });
    }
}

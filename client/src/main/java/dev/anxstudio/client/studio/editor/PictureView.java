package dev.anxstudio.client.studio.editor;

import dev.anxstudio.client.studio.cameras.PictureTiles;
import dev.anxstudio.client.studio.model.ClipText;
import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.session.ProjectMedia;
import dev.anxstudio.client.studio.session.ProjectMedium;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The picture, with the captions and links of the clips under the playhead; or what stands in for a picture. */
final class PictureView {
    private final Workspace workspace;
    private final TemplateView view;
    private final PictureOverlay overlay;
    private final PictureTiles tiles;
    private String shownSlide = "";
    private String shownShape = "";

    PictureView(Workspace workspace, TemplateView view) {
        this.workspace = workspace;
        this.view = view;
        tiles = new PictureTiles(workspace.media(), view.get("stage"), view.get("pictures"));
        overlay = new PictureOverlay(workspace, view.get("captions"), view.get("links"));
        workspace.changed().listen(this::refresh);
        workspace.media().changed().listen(this::refresh);
        workspace.transport().moved().listen(this::refresh);
    }

    void refresh() {
        double time = workspace.transport().position();
        List<Clip> active = new ArrayList<>();
        for (Lane lane : workspace.laneLayout().unhiddenLanes()) {
            PlacedClip clip = lane.at(time);
            if (clip != null) {
                active.add(asShown(lane, clip.clip()));
            }
        }
        showMedia(time, active);
        fitCaptions(time);
        overlay.show(time, active);
        showSlide(active);
    }

    /** As in the widget, captions are placed and sized by the picture, not by the bars beside it. */
    private void fitCaptions(double time) {
        ProjectMedium video = workspace.media().videoAt(time);
        boolean single = view.get("stage").attribute("data-tiles").equals("1");
        String shape = video != null && single ? video.shape() : "";
        if (!shape.equals(shownShape)) {
            shownShape = shape;
            view.get("caption-frame").getStyle().setProperty("--shape", shape);
        }
    }

    /** On a track of captions every clip is a cue; on a track that states another kind, none is. */
    private static Clip asShown(Lane lane, Clip clip) {
        String text = lane.kind().textOf(clip);
        if (lane.kind() == Kind.CAPTIONS) {
            return clip.caption() == null ? ClipText.withCaption(clip, text) : clip;
        }
        return lane.track().kind() == null ? clip : clip.withCaption(null).withDescription(text);
    }

    private void showMedia(double time, List<Clip> active) {
        ProjectMedia projectMedia = workspace.media();
        boolean pictured = tiles.show(time);
        String problem = "";
        String name = "";
        for (ProjectMedium source : projectMedia.all()) {

            problem = problem.isEmpty() ? source.problem() : problem;
            name = name.isEmpty() && source.placement().span().clamp(time) == time ? source.name() : name;
        }
        view.get("problem").setText(problem);
        List<ProjectMedium> missing = projectMedia.missing();
        boolean lacking = projectMedia.all().isEmpty() || !missing.isEmpty();
        view.get("missing").setHidden(!lacking);
        String request = missing.isEmpty()
                ? "This project has no recording yet. Drop one here, or choose it."
                : "This browser has no copy of " + missing.get(0).name() + ". Drop it here, or choose it.";
        view.get("missing-text")
                .setText(projectMedia.missingStatus().isEmpty() ? request : projectMedia.missingStatus());
        view.get("placeholder").setHidden(lacking || pictured);
        view.root()
                .toggleAttribute(
                        "data-sound-only",
                        !lacking && projectMedia.all().stream().noneMatch(ProjectMedium::hasVideo));
        view.get("placeholder-name").setText(name);
        Optional<Clip> described =
                active.stream().filter(clip -> clip.caption() == null).findFirst();
        view.get("placeholder-text").setText(described.map(ClipText::label).orElse(""));
    }

    /** With sound alone, an embedded image of an active clip takes the picture's place. */
    private void showSlide(List<Clip> active) {
        String slide = "";
        for (Clip clip : active) {
            Clip.Image image = clip.image();
            slide = image != null && image.src().startsWith("data:image/") ? image.src() : slide;
        }
        view.get("slide").setHidden(slide.isEmpty());
        if (!slide.isEmpty() && !slide.equals(shownSlide)) {
            shownSlide = slide;
            view.get("slide").setAttribute("src", slide);
        }
    }
}

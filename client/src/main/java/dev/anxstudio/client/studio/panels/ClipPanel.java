package dev.anxstudio.client.studio.panels;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.model.ClipIds;
import dev.anxstudio.client.studio.model.ClipText;
import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.LaneLayout;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.model.RelatedTiming;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.Commands;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.TextFields;
import dev.anxstudio.client.studio.ui.TypingGuard;
import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack.Kind;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timeline;
import dev.anxstudio.time.Timestamp;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.events.KeyboardEvent;

/** The inspector of the selected clip. */
public final class ClipPanel {
    private static final Clip.Anchor NO_LINK = new Clip.Anchor(Attributes.NONE, "", "");
    private static final Clip.Image NO_IMAGE = new Clip.Image(Attributes.NONE, "", "");

    private final Workspace workspace;
    private final TemplateView view = new TemplateView("clip-panel");
    private final Form<Clip> form;

    /** The clip that the fields belong to, which stays so until they are refreshed. */
    private Clip shown = Clip.of("", Timestamp.of(Rational.ZERO), null);

    /** {@code done} runs when the user presses Enter in the text. */
    public ClipPanel(Workspace workspace, Runnable done) {
        this.workspace = workspace;
        form = new Form<>(
                workspace, view, () -> shown, clip -> workspace.type("Edit clip", edit -> edit.changeClip(clip)));
        bindBasics();
        new ValueCompletion(
                view.get("text"),
                view.root(),
                () -> workspace.laneLayout().lane(shown.track()),
                value -> form.change(clip -> workspace.laneLayout().withText(clip, value)));
        view.get("parent").onClick(this::selectParent);
        bindLink();
        bindImage();
        RegionField.bind(form, workspace);
        CaptionFields.bind(form);
        ElementRows.metas(form, Clip::metas, Clip::withMetas);
        ElementRows.styles(form, Clip::styles, Clip::withStyles);
        RepeatedFields.of(
                form,
                "descriptions",
                "description-row",
                Clip::descriptions,
                Clip::withDescriptions,
                ElementRows::description);
        form.attributes("attributes", "class lang dir style", Clip::attributes, Clip::withAttributes);
        view.root().<KeyboardEvent>on("keydown", event -> {
            boolean inText = Html.targetOf(event).matches("textarea:not(.code), [data-finishes]");
            if (inText && Commands.chord(event).equals("Enter")) {
                event.preventDefault();
                event.stopPropagation();
                TypingGuard.finish(Html.targetOf(event), done);
            }
        });
        workspace.changed().listen(this::refresh);
        workspace.selection().changed().listen(this::refresh);
    }

    public Html root() {
        return view.root();
    }

    /** Puts the caret in the clip's text. */
    public void focusText() {
        TextFields.focusEnd(view.get("text"));
    }

    private void bindBasics() {
        form.time("start", Clip::start, (clip, start) -> timed(clip, start, clip.end()));
        form.time("end", Clip::end, (clip, end) -> timed(clip, clip.start(), end));
        form.onRefresh(reset -> {
            Map<String, String> tracks = new LinkedHashMap<>();
            workspace.laneLayout().independentNames().forEach(name -> tracks.put(name, name));
            tracks.put(shown.track(), shown.track());
            TemplateView.setOptions(view.get("track"), tracks);
        });
        form.text("track", Clip::track, Clip::withTrack);
        form.text(
                "title",
                clip -> clip.attributes().title(),
                (clip, title) -> clip.withAttributes(clip.attributes().withTitle(title)));
        form.checked("id", Clip::id, (clip, id) -> {
            ClipIds.requireFree(workspace.document(), clip, id);
            return clip.withAttributes(clip.attributes().withId(id));
        });
        form.text(
                "text",
                clip -> workspace.laneLayout().text(clip),
                (clip, text) -> workspace.laneLayout().withText(clip, text));
        form.text("description", ClipText::description, ClipText::withDescription);
        view.get("text").setAttribute("data-text", "main");
        view.get("title").setAttribute("data-text", "title");
        view.get("description").setAttribute("data-text", "description");
    }

    private void bindLink() {
        Form<Clip.Anchor> link = form.part(
                view,
                clip -> Objects.requireNonNullElse(clip.anchor(), NO_LINK),
                (clip, value) -> clip.withAnchor(value.equals(NO_LINK) ? null : value));
        link.text("href", Clip.Anchor::href, (a, href) -> new Clip.Anchor(a.attributes(), href, a.text()));
        link.text("link-text", Clip.Anchor::text, (a, text) -> new Clip.Anchor(a.attributes(), a.href(), text));
        link.attributes(
                "link", Form.ALL_ATTRIBUTES, Clip.Anchor::attributes, (a, v) -> new Clip.Anchor(v, a.href(), a.text()));
        view.get("pick").onClick(() -> new LinkPicker(workspace, shown.key()).show());
    }

    private void bindImage() {
        Form<Clip.Image> image = form.part(
                view,
                clip -> Objects.requireNonNullElse(clip.image(), NO_IMAGE),
                (clip, value) -> clip.withImage(value.equals(NO_IMAGE) ? null : value));
        image.text(
                "src",
                old -> isEmbedded(old) ? "" : old.src(),
                (i, src) -> new Clip.Image(i.attributes(), src, i.alt()));
        image.text("alt", Clip.Image::alt, (i, alt) -> new Clip.Image(i.attributes(), i.src(), alt));
        image.attributes(
                "image", Form.ALL_ATTRIBUTES, Clip.Image::attributes, (i, v) -> new Clip.Image(v, i.src(), i.alt()));
        image.onRefresh(reset -> {
            String src = image.value().src();
            boolean showable =
                    isEmbedded(image.value()) || (src.startsWith("https://") && Html.focused() != view.get("src"));
            view.get("src").setAttribute("placeholder", isEmbedded(image.value()) ? "Embedded picture" : "https://…");
            view.get("thumbnail").setHidden(!showable);
            if (showable && !view.get("thumbnail").attribute("src").equals(src)) {
                view.get("thumbnail").setAttribute("src", src);
            }
            view.get("remove-image").setHidden(shown.image() == null);
        });
        view.get("frame")
                .onClick(
                        () -> image.change(i -> new Clip.Image(i.attributes(), FrameGrab.dataUri(workspace), i.alt())));
        view.get("remove-image").onClick(() -> {
            view.get("frame").focus();
            image.change(old -> NO_IMAGE);
        });
    }

    public void refresh() {
        if (view.root().isHidden()) {
            return;
        }
        PlacedClip placed = workspace.selection().only();
        int count = workspace.selection().keys().size();
        view.get("none").setHidden(count > 0);
        view.get("many").setHidden(count < 2);
        view.get("count").setText(count + " clips selected");
        view.get("one").setHidden(placed == null);
        view.get("one").setDisabled(!workspace.isEditable());
        if (placed == null) {
            return;
        }
        boolean another = !placed.key().equals(shown.key());
        shown = placed.clip();
        form.refresh(another);
        showRelation(placed);
        boolean captioned = ClipText.isCaption(workspace.laneLayout().kindOf(shown), shown);
        view.get("text-label").setText(captioned ? "Caption" : isNote(placed) ? "Description" : "Text");
        view.get("caption-summary").setText(captioned ? "Lines and styles" : "Captions");
        view.get("description-group")
                .setHidden(!captioned || workspace.laneLayout().kindOf(shown) != Kind.CAPTIONS);
        if (another) {
            view.get("description-group")
                    .toggleAttribute("open", !ClipText.description(shown).isEmpty());
            view.get("caption-group").toggleAttribute("open", !captioned && shown.caption() != null);
            view.get("link-group").toggleAttribute("open", shown.anchor() != null);
            view.get("image-group").toggleAttribute("open", shown.image() != null);
            view.get("meta-group").toggleAttribute("open", !shown.metas().isEmpty());
        }
    }

    private boolean isNote(PlacedClip clip) {
        Lane lane = workspace.laneLayout().laneOf(clip);
        return !lane.isDependent() && lane.kind() != Kind.TRANSCRIPT;
    }

    /** Shows the parent and what is wrong, and locks what follows from the parent. */
    private void showRelation(PlacedClip clip) {
        LaneLayout layout = workspace.laneLayout();
        RelatedTiming related = new RelatedTiming(layout);
        PlacedClip parent = layout.parentOf(clip);
        view.get("start").setDisabled(!related.ownsEdge(clip, true));
        view.get("end").setDisabled(!related.ownsEdge(clip, false));
        view.get("track").setDisabled(parent != null);
        view.get("parent").setHidden(parent == null);
        if (parent != null) {
            view.get("parent-track").setText(parent.clip().track());
            view.get("parent-text").setText(layout.label(parent.clip()));
        }
        view.get("flag").setText(layout.flags().reason(clip));
    }

    private void selectParent() {
        PlacedClip parent = workspace.laneLayout().clip(shown.parent());
        if (parent != null) {
            workspace.goTo(parent);
            focusText();
        }
    }

    private Clip timed(Clip clip, @Nullable Timestamp start, @Nullable Timestamp end) {
        if (start == null) {
            throw InputException.malformed(Location.NONE, "a clip needs a start");
        }
        Timeline timeline = workspace.laneLayout().timeline();
        if (end != null && !timeline.seconds(end).isAfter(timeline.seconds(start))) {
            throw InputException.malformed(Location.NONE, "a clip must end after it starts");
        }
        return clip.withTimes(start, end);
    }

    private static boolean isEmbedded(Clip.Image image) {
        return image.src().startsWith("data:image/");
    }
}

package dev.anxstudio.client.studio.timeline;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.browser.PointerEvent;
import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.model.Seconds;
import dev.anxstudio.client.studio.model.TimeDisplay;
import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.client.studio.model.Viewport;
import dev.anxstudio.client.studio.session.EditorSelection;
import dev.anxstudio.client.studio.session.MediaAnalysis;
import dev.anxstudio.client.studio.session.ProjectMedium;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.Commands;
import dev.anxstudio.client.studio.ui.Menu;
import dev.anxstudio.client.studio.ui.Redraw;
import dev.anxstudio.client.studio.ui.Signal;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.client.worker.studio.MediaInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.browser.Window;
import org.teavm.jso.canvas.CanvasRenderingContext2D;
import org.teavm.jso.dom.html.HTMLCanvasElement;

/** The timeline with its toolbar, track headers and scroll bar. */
public final class TimelineView {
    private static final List<String> CLIP_MENU = List.of(
            "play-selection", "split", "merge", "shift", "copy", "duplicate", "delete", "", "save-anx", "save-cut");
    private static final List<String> LANE_MENU = List.of("new-clip", "paste", "add-track", "", "save-anx", "save-cut");

    private final Workspace workspace;
    private final Commands commands;
    private final TemplateView view = new TemplateView("timeline");
    private final Html surface = view.get("surface");
    private final Redraw painting = new Redraw(this::paint);
    private final Redraw labelling = new Redraw(this::label);
    private final List<Consumer<TimelineFrame>> overlays = new ArrayList<>();
    private final TrackHeaders headers;
    private final PointerInput input;
    private final SoundMenu soundMenu;
    private final ThumbnailLayer thumbnails;

    private @Nullable Palette palette;
    private double height;
    private double scroll;

    public TimelineView(Workspace workspace, Commands commands) {
        this.workspace = workspace;
        this.commands = commands;
        thumbnails = new ThumbnailLayer(workspace, this::repaint);
        soundMenu = new SoundMenu(workspace, commands, () -> {
            label();
            resize();
            focus();
        });
        view.get("sound").onClick(() -> soundMenu.showUnder(view.get("sound")));
        headers = new TrackHeaders(workspace, view.get("headers"), commands, this::focus);
        input = new PointerInput(workspace, surface, view.get("headers"), this::geometry, this::repaint);
        for (Signal signal : List.of(
                workspace.changed(),
                workspace.selection().changed(),
                workspace.media().changed())) {
            signal.listen(this::repaint);
            signal.listen(labelling::request);
        }
        workspace.segmenter().changed().listen(this::repaint);
        workspace.transport().moved().listen(this::followPlayhead);
        surface.onResize(entries -> resize());
        surface.on("contextmenu", this::showMenu);
        surface.<PointerEvent>on("dblclick", event -> {
            if (input.laneAt(event) != null) {
                commands.get("enter").run();
            }
        });
        view.get("headers").on("scroll", event -> {
            scroll = view.get("headers").getScrollTop();
            repaint();
        });
        view.get("scrollbar").on("input", event -> {
            workspace
                    .viewport()
                    .setProgress(Double.parseDouble(view.get("scrollbar").getValue()));
            repaint();
        });
        label();
    }

    public Html root() {
        return view.root();
    }

    public void focus() {
        surface.focus();
    }

    /** Draws over the clips each time they are drawn. Call {@link #repaint} when the overlay has changed. */
    public void addOverlay(Consumer<TimelineFrame> overlay) {
        overlays.add(overlay);
    }

    public void repaint() {
        painting.request();
    }

    /** Adds the commands that switch the spectrogram and the strip of thumbnails. */
    public void offerStrips() {
        commands.add("spectrogram", "Spectrogram", soundMenu::toggleSpectrogram).keys("V");
        commands.add("thumbnails", "Thumbnails", () -> {
                    thumbnails.toggle();
                    commands.refresh();
                    resize();
                })
                .when(workspace.media()::hasPicture)
                .pressedWhen(thumbnails::isShown);
    }

    public void themeChanged() {
        palette = null;
        repaint();
    }

    /** Zooms about the playhead if it is in view, else about the middle. */
    public void zoom(double factor) {
        Viewport viewport = workspace.viewport();
        double playhead = workspace.transport().position();
        viewport.zoom(factor, viewport.visible().contains(playhead) ? playhead : viewport.time(viewport.width() / 2));
        repaint();
    }

    /** Scrolls the active lane into view. */
    public void revealLane() {
        TimelineGeometry geometry = geometry();
        Lane lane = workspace.selection().lane();
        if (workspace.laneLayout().isFoldedAway(lane)) {
            return;
        }
        double top = geometry.top(lane.name());
        double below = Math.max(0, top + TimelineGeometry.heightOf(lane) - height);
        view.get("headers").setScrollTop(scroll + (top < geometry.lanesTop() ? top - geometry.lanesTop() : below));
    }

    private TimelineGeometry geometry() {
        return new TimelineGeometry(
                workspace.laneLayout().unfoldedLanes(),
                height,
                scroll,
                workspace.laneLayout().lanes().size(),
                soundMenu.showsSpectrogram(),
                thumbnails.isShown());
    }

    /** Paints at once, since a canvas that waits for the next frame would show stretched. */
    private void resize() {
        height = surface.getClientHeight();
        workspace.viewport().setWidth(surface.getClientWidth());
        view.root().setPixels("--lanes-top", geometry().lanesTop());
        paint();
    }

    private void followPlayhead() {
        Viewport viewport = workspace.viewport();
        double before = viewport.visible().start();
        if (!input.isPressed()) {
            viewport.reveal(workspace.transport().position());
        }
        if (viewport.visible().start() != before || workspace.segmenter().isOpen()) {
            repaint();
        }
        placePlayhead();
    }

    private void placePlayhead() {
        Viewport viewport = workspace.viewport();
        double x = Math.rint(viewport.x(workspace.transport().position()));
        double shown = x == viewport.width() ? x - 1 : Math.max(-20, Math.min(viewport.width() + 20, x));
        view.get("playhead").getStyle().setProperty("transform", "translateX(" + shown + "px)");
    }

    private void paint() {
        if (height == 0) {
            return;
        }
        input.scrollAtEdge();
        palette = palette == null ? new Palette(view.get("canvas")) : palette;
        Viewport viewport = workspace.viewport();
        TimelineFrame frame = new TimelineFrame(context(viewport.width()), viewport, geometry(), palette);
        Gesture gesture = input.gesture();
        List<PlacedClip> previews = gesture == null ? List.of() : gesture.previews();
        new LaneLayer(workspace).paint(frame, previews);
        new SoundLayer(workspace, soundMenu, thumbnails, this::repaint).paint(frame, previews);
        if (gesture != null) {
            gesture.paint(frame);
        }
        overlays.forEach(overlay -> overlay.accept(frame));
        placePlayhead();
        Html scrollbar = view.get("scrollbar");
        scrollbar.setValue(Double.toString(viewport.progress()));
        scrollbar.setDisabled(viewport.showsAll());
        scrollbar.setPixels("--share", viewport.share() * (viewport.width() - 12));
        view.get("status").setText(status(previews));
    }

    private CanvasRenderingContext2D context(double width) {
        HTMLCanvasElement canvas = (HTMLCanvasElement) (JSObject) view.get("canvas");
        double ratio = Window.current().getDevicePixelRatio();
        int pixelsAcross = (int) Math.rint(width * ratio);
        int pixelsDown = (int) Math.rint(height * ratio);
        if (canvas.getWidth() != pixelsAcross || canvas.getHeight() != pixelsDown) {
            canvas.setWidth(pixelsAcross);
            canvas.setHeight(pixelsDown);
        }
        CanvasRenderingContext2D context = (CanvasRenderingContext2D)
                canvas.getContext("2d", PlainObject.create().with("alpha", false));
        context.setTransform(ratio, 0, 0, ratio, 0, 0);
        return context;
    }

    /** It is also what a screen reader hears of the canvas. */
    private String status(List<PlacedClip> previews) {
        EditorSelection selection = workspace.selection();
        TimeRange marked = selection.marked();
        PlacedClip clip = previews.isEmpty() || selection.keys().size() > 1 ? selection.only() : previews.get(0);
        if (workspace.segmenter().isOpen() && previews.isEmpty()) {
            return "Segment open: B starts the next, Shift+B ends it, Escape drops it";
        }
        if (marked != null) {
            return "Marked " + describe(marked);
        }
        if (clip == null) {
            return selection.isEmpty() ? "" : selection.keys().size() + " clips selected";
        }
        String reason = previews.isEmpty() ? workspace.laneLayout().flags().reason(clip) : "";
        return clip.clip().track()
                + (clip.overlapping() ? ", overlapping: " : ": ")
                + describe(clip.span())
                + (reason.isEmpty() ? "" : ". " + reason);
    }

    private String describe(TimeRange span) {
        TimeDisplay times = workspace.times();
        return times.format(span.start()) + " – " + times.format(span.end()) + " ("
                + Seconds.exact(span.length()).toDecimal(3) + " s)";
    }

    private void label() {
        headers.refresh();
        if (height > 0) {
            view.root().setPixels("--lanes-top", geometry().lanesTop());
        }
        view.root().toggleAttribute("data-picture", workspace.media().hasPicture());
        view.root().toggleAttribute("data-tree", !workspace.laneLayout().tree().isFlat());
        int overlaps = workspace.laneLayout().overlaps();
        view.get("overlaps").setHidden(overlaps == 0);
        view.get("overlaps").setText("Fix " + Wording.count(overlaps, "overlap"));
        List<ProjectMedium> sources = workspace.media().all();
        String facts = "";
        for (ProjectMedium source : sources) {
            MediaAnalysis analysis = source.analysis();
            MediaInfo info = source.info();
            if (analysis != null && analysis.isMeasuring()) {
                facts = "Drawing the waveform, "
                        + (int) (100 * analysis.measuringOrder().progress()) + "%";
                break;
            }
            facts = info == null || sources.size() > 1 ? "" : info.summary();
        }
        String several =
                sources.isEmpty() ? (workspace.media().isLive() ? "Broadcast" : "No media") : sources.size() + " files";
        view.get("media-name").setText(sources.size() == 1 ? sources.get(0).name() : several);
        view.get("media-facts").setText(soundMenu.summary().isEmpty() ? facts : soundMenu.summary());
    }

    private void showMenu(PointerEvent event) {
        event.preventDefault();
        PlacedClip clip = input.clipAt(event);
        Lane lane = input.laneAt(event);
        if (clip != null && !workspace.selection().keys().contains(clip.key())) {
            workspace.selection().select(List.of(clip.key()));
        } else if (clip == null && lane != null) {
            workspace.selection().activate(lane.name());
        }
        Menu menu = new Menu();
        for (String id : clip == null ? LANE_MENU : CLIP_MENU) {
            menu = id.isEmpty() ? menu.separator() : menu.item(commands.get(id));
        }
        menu.showAt(event.x(), event.y());
    }
}

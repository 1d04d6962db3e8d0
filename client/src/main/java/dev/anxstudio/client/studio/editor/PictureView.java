package dev.anxstudio.client.studio.editor;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.model.ClipText;
import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.session.ProjectMedia;
import dev.anxstudio.client.studio.session.ProjectMedium;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.document.Caption;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Schedule;
import dev.anxstudio.io.InputException;
import dev.anxstudio.time.TemporalQuery;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The picture, with the captions and links of the clips under the playhead; or what stands in for a picture. */
final class PictureView {
    private final Workspace workspace;
    private final TemplateView view;
    private List<Caption.Paragraph> shownCaptions = List.of();
    private List<Clip.Anchor> shownLinks = List.of();

    private String shownSlide = "";

    PictureView(Workspace workspace, TemplateView view) {
        this.workspace = workspace;
        this.view = view;
        workspace.changed().listen(this::refresh);
        workspace.sources().changed().listen(this::refresh);
        workspace.transport().moved().listen(this::refresh);
    }

    void refresh() {
        double time = workspace.transport().position();
        List<Clip> active = new ArrayList<>();
        for (Lane lane : workspace.laneLayout().visibleLanes()) {
            PlacedClip clip = lane.at(time);
            if (clip != null) {
                active.add(clip.clip());
            }
        }
        showMedia(time, active);
        showCaptions(time, active);
        showLinks(active);
        showSlide(active);
    }

    private void showMedia(double time, List<Clip> active) {
        ProjectMedia sources = workspace.sources();
        ProjectMedium video = sources.videoAt(time);
        String problem = "";
        String name = "";
        for (ProjectMedium source : sources.all()) {
            if (!view.get("pictures").contains(source.container())) {
                view.get("pictures").append(source.container());
            }
            source.container().setHidden(source != video);
            problem = problem.isEmpty() ? source.problem() : problem;
            name = name.isEmpty() && source.placement().span().clamp(time) == time ? source.name() : name;
        }
        view.get("problem").setText(problem);
        List<ProjectMedium> missing = sources.missing();
        boolean lacking = sources.all().isEmpty() || !missing.isEmpty();
        view.get("missing").setHidden(!lacking);
        String request = missing.isEmpty()
                ? "This project has no recording yet. Drop one here, or choose it."
                : "This browser has no copy of " + missing.get(0).name() + ". Drop it here, or choose it.";
        view.get("missing-text").setText(sources.prospect().isEmpty() ? request : sources.prospect());
        view.get("sleeve").setHidden(lacking || video != null);
        view.get("sleeve-name").setText(name);
        Optional<Clip> described =
                active.stream().filter(clip -> clip.caption() == null).findFirst();
        view.get("sleeve-text").setText(described.map(ClipText::label).orElse(""));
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

    private void showCaptions(double time, List<Clip> active) {
        List<Caption.Paragraph> paragraphs = new ArrayList<>();
        for (Clip clip : active) {
            Caption caption = clip.caption();
            for (Caption.Paragraph paragraph : caption == null ? List.<Caption.Paragraph>of() : caption.paragraphs()) {
                boolean now = time >= seconds(paragraph.start(), time) && time < seconds(paragraph.end(), time + 1);
                if (now && !paragraph.content().isEmpty()) {
                    paragraphs.add(paragraph);
                }
            }
        }
        if (!paragraphs.equals(shownCaptions)) {
            shownCaptions = paragraphs;
            view.get("captions").replaceChildren();
            for (Caption.Paragraph paragraph : paragraphs) {
                Html line = Html.create("p");
                line.setAttribute("dir", "auto");
                line.setText(paragraph.text());
                view.get("captions").append(line);
            }
        }
    }

    private double seconds(@Nullable Timestamp time, double fallback) {
        return time == null
                ? fallback
                : workspace.laneLayout().timeline().seconds(time).toDouble();
    }

    private void showLinks(List<Clip> active) {
        List<Clip.Anchor> links = new ArrayList<>();
        for (Clip clip : active) {
            Clip.Anchor anchor = clip.anchor();
            if (anchor != null && !anchor.href().isEmpty()) {
                links.add(anchor);
            }
        }
        if (!links.equals(shownLinks)) {
            shownLinks = links;
            view.get("links").replaceChildren();
            links.forEach(anchor -> view.get("links").append(link(anchor)));
        }
    }

    /** Only web addresses become real links, so a document cannot make the studio run a script. */
    private Html link(Clip.Anchor anchor) {
        Html link = new TemplateView("stage-link").root();
        link.setText(anchor.text().isEmpty() ? anchor.href() : anchor.text());
        link.setAttribute("title", anchor.href());
        boolean web = anchor.href().startsWith("https://") || anchor.href().startsWith("http://");
        link.setAttribute("href", web ? anchor.href() : "#");
        if (!web) {
            link.on("click", event -> {
                event.preventDefault();
                follow(anchor.href());
            });
        }
        return link;
    }

    private void follow(String href) {
        try {
            boolean inside = href.startsWith("#") || href.startsWith("?");
            TemporalQuery query = inside ? TemporalQuery.parseFragment(href.substring(1)) : null;
            if (query == null) {
                Toasts.tell("This link leads to " + href + ", and works once both files are published.");
            } else {
                workspace
                        .transport()
                        .seek(Schedule.of(workspace.document())
                                .resolve(query)
                                .get(0)
                                .start()
                                .toDouble());
            }
        } catch (InputException e) {
            Toasts.failed("This link leads nowhere", e);
        }
    }
}

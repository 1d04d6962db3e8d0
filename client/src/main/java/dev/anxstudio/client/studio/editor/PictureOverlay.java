package dev.anxstudio.client.studio.editor;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.overlay.DisplayModelWriter;
import dev.anxstudio.client.overlay.Overlay;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.OverlayItems;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Caption;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Schedule;
import dev.anxstudio.io.InputException;
import dev.anxstudio.time.TemporalQuery;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The captions and links of the clips under the playhead. The document's style sheets are not applied. */
final class PictureOverlay {
    private final Workspace workspace;
    private final Overlay<Line> captions;
    private final Overlay<Clip.Anchor> links;

    private record Line(Attributes root, Clip clip, Caption caption, Caption.Paragraph paragraph) {
        String write() {
            return DisplayModelWriter.writeLine(root, clip, caption, paragraph);
        }
    }

    PictureOverlay(Workspace workspace, Html captionBox, Html linkBox) {
        this.workspace = workspace;
        captions = new Overlay<>(captionBox, new OverlayItems<>(Line::write, this::follow));
        links = new Overlay<>(linkBox, new OverlayItems<>(DisplayModelWriter::writeLink, this::follow));
    }

    void show(double time, List<Clip> active) {
        List<Line> lines = new ArrayList<>();
        List<Clip.Anchor> anchors = new ArrayList<>();
        for (Clip clip : active) {
            addLines(clip, time, lines);
            Clip.Anchor anchor = clip.anchor();
            if (anchor != null && !anchor.href().isEmpty()) {
                anchors.add(anchor);
            }
        }
        captions.show(lines);
        links.show(anchors);
    }

    private void addLines(Clip clip, double time, List<Line> lines) {
        Caption caption = clip.caption();
        if (caption == null) {
            return;
        }
        for (Caption.Paragraph paragraph : caption.paragraphs()) {
            boolean now = time >= seconds(paragraph.start(), time) && time < seconds(paragraph.end(), time + 1);
            if (now && !paragraph.content().isEmpty()) {
                lines.add(new Line(workspace.document().attributes(), clip, caption, paragraph));
            }
        }
    }

    private double seconds(@Nullable Timestamp time, double fallback) {
        return time == null
                ? fallback
                : workspace.laneLayout().timeline().seconds(time).toDouble();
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

package dev.anxstudio.client.studio.editor;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.StyleSheet;
import dev.anxstudio.client.overlay.DisplayModelWriter;
import dev.anxstudio.client.overlay.Overlay;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.ui.OverlayItems;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Toasts;
import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Caption;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Head;
import dev.anxstudio.document.Schedule;
import dev.anxstudio.io.InputException;
import dev.anxstudio.time.TemporalQuery;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The captions and links of the clips under the playhead. Style sheets that the document only links to are not fetched. */
final class PictureOverlay {
    private final Workspace workspace;
    private final Overlay<Line> captions;
    private final Overlay<Clip.Anchor> links;

    private record Line(Attributes root, Head head, Clip clip, Caption caption, Caption.Paragraph paragraph) {
        String write() {
            return DisplayModelWriter.writeLine(root, head, clip, caption, paragraph);
        }
    }

    PictureOverlay(Workspace workspace, Html captionBox, Html linkBox) {
        this.workspace = workspace;
        StyleSheet defaults =
                StyleSheet.of(new TemplateView("caption-defaults").root().getTextContent(), "");
        captions = new Overlay<>(captionBox, new OverlayItems<>(Line::write, this::follow, List.of(defaults)));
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
                lines.add(new Line(
                        workspace.document().attributes(), workspace.document().head(), clip, caption, paragraph));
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

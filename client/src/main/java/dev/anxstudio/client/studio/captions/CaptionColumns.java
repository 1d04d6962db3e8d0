package dev.anxstudio.client.studio.captions;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.model.Lane;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.client.studio.table.TableAddition;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.document.Clip;
import dev.anxstudio.time.Rational;
import java.util.List;

/** What the table shows of captions: each one's figures in its row, and above the rows how many have a problem. */
final class CaptionColumns implements TableAddition {
    private final Workspace workspace;
    private final CheckedCaptions captions;
    private final TemplateView strip = new TemplateView("caption-strip");

    CaptionColumns(Workspace workspace, CheckedCaptions captions) {
        this.workspace = workspace;
        this.captions = captions;
    }

    @Override
    public Html strip() {
        return strip.root();
    }

    @Override
    public void listed(List<Lane> lanes, List<Clip> clips) {
        boolean checked = lanes.stream().anyMatch(CheckedCaptions::isChecked);
        strip.root().setHidden(!checked);
        if (checked) {
            int count = captions.faultCount();
            strip.get("count").setText(count == 0 ? "Within the limits" : count + " to check");
            strip.get("count").setAttribute("data-icon", count == 0 ? "check" : "alert");
        }
    }

    @Override
    public void show(Clip clip, Html slot) {
        PlacedClip placed = workspace.laneLayout().clip(clip.key());
        Lane lane = workspace.laneLayout().lane(clip.track());
        CaptionFigures figures = placed != null && lane != null && CheckedCaptions.isChecked(lane)
                ? captions.of(lane).figuresOf(placed)
                : null;
        String shown = figures == null ? "" : figures + captions.limits().stored();
        if (!shown.equals(slot.attribute("data-shown"))) {
            slot.setAttribute("data-shown", shown);
            slot.replaceChildren();
            if (figures != null) {
                fill(slot, figures, captions.limits());
            }
        }
    }

    private static void fill(Html slot, CaptionFigures figures, CaptionLimits limits) {
        TextSize size = figures.size();
        boolean brief = figures.has(CaptionFault.BRIEF, limits);
        add(
                slot,
                seconds(figures.millis()),
                brief || figures.has(CaptionFault.LINGERING, limits),
                "Duration: " + seconds(limits.shortestMillis()) + " to " + seconds(limits.longestMillis()));
        int gap = figures.gapMillis();
        add(
                slot,
                gap == CaptionFigures.NO_NEXT ? "last" : gap < 0 ? "overlap " + seconds(-gap) : "gap " + seconds(gap),
                figures.has(CaptionFault.CLOSE, limits),
                "Gap to the next: at least " + seconds(limits.gapMillis()));
        // Rounded up, so that a speed just past the limit does not read as the limit.
        int tenths = (int) Math.ceil(size.characters() * 10_000.0 / Math.max(1, figures.millis()));
        add(
                slot,
                Rational.of(tenths, 10).toDecimal(1) + " cps",
                figures.has(CaptionFault.FAST, limits),
                "Characters a second: at most " + limits.perSecond());
        add(
                slot,
                "line " + size.longestLine(),
                figures.has(CaptionFault.WIDE, limits),
                "Longest line: at most " + Wording.count(limits.lineLength(), "character"));
        if (figures.has(CaptionFault.TALL, limits)) {
            add(slot, size.lines() + " lines", true, "At most " + Wording.count(limits.lines(), "line"));
        }
    }

    private static void add(Html slot, String text, boolean faulty, String limit) {
        Html figure = new TemplateView("caption-figure").root();
        figure.setText(text);
        figure.setAttribute("title", limit);
        figure.toggleAttribute("data-faulty", faulty);
        slot.append(figure);
    }

    private static String seconds(int millis) {
        return Rational.of(millis, 1000).toDecimal(3) + " s";
    }
}

package dev.anxstudio.client.studio.captions;

import dev.anxstudio.client.studio.model.ClipText;
import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.model.Seconds;
import dev.anxstudio.document.Caption;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack.Kind;
import dev.anxstudio.time.Timeline;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * What can be mended in the captions of one track.
 *
 * @param changed the clips as they should become
 * @param left how many captions still have a fault of the kind that was mended
 */
record CaptionMending(List<Clip> changed, int left) {

    /** Moves ends only, since a start belongs to the speech, and only where that ends a fault and begins none. */
    static CaptionMending ofTimes(List<PlacedClip> clips, CaptionLimits limits, Timeline timeline, double lastEnd) {
        List<Clip> changed = new ArrayList<>();
        int left = 0;
        double reach = 0;
        for (int i = 0; i < clips.size(); i++) {
            PlacedClip placed = clips.get(i);
            CaptionFigures figures = CaptionFigures.of(clips, i, CaptionCheck.sizeOf(placed.clip()));
            boolean last = i + 1 == clips.size();
            int room = last
                    ? Math.max(0, CaptionFigures.between(placed.end(), lastEnd))
                    : figures.gapMillis() - limits.gapMillis();
            int change = extension(figures, room, limits);
            double end = (CaptionFigures.wholeMillis(placed.end()) + change) / 1000;
            // Where one lies within another, extending it adds to the overlap, and a cut takes more than they share.
            boolean nested = change > 0
                    ? reach > placed.end()
                    : !last && clips.get(i + 1).end() <= placed.end();
            if (change != 0 && !nested && showsAllBefore(placed.clip(), end, timeline)) {
                figures = figures.extended(change);
                Timestamp time =
                        figures.gapMillis() == 0 ? clips.get(i + 1).clip().start() : Timestamp.of(Seconds.exact(end));
                changed.add(endingAt(placed, time, timeline));
                reach = Math.max(reach, end);
            } else {
                reach = Math.max(reach, placed.end());
            }
            left += figures.isMistimed(limits) ? 1 : 0;
        }
        return new CaptionMending(changed, left);
    }

    /** Rebreaks the captions that have too long or too many lines, if they can be made to fit. */
    static CaptionMending ofLines(List<PlacedClip> clips, CaptionLimits limits) {
        List<Clip> changed = new ArrayList<>();
        int left = 0;
        for (PlacedClip placed : clips) {
            if (!CaptionCheck.sizeOf(placed.clip()).fits(limits)) {
                Clip clip = rebroken(placed.clip(), limits);
                if (CaptionCheck.sizeOf(clip).fits(limits)) {
                    changed.add(clip);
                } else {
                    left++;
                }
            }
        }
        return new CaptionMending(changed, left);
    }

    static Clip rebroken(Clip clip, CaptionLimits limits) {
        Caption own = clip.caption();
        Caption caption =
                own != null ? own : ClipText.withCaption(clip, clip.text()).caption();
        if (caption == null) {
            return clip;
        }
        List<Caption.Paragraph> paragraphs = new ArrayList<>(caption.paragraphs());
        paragraphs.replaceAll(paragraph -> LineBreaker.rebroken(paragraph, limits));
        Caption broken = new Caption(caption.attributes(), paragraphs);
        return own != null ? clip.withCaption(broken) : ClipText.with(Kind.CAPTIONS, clip, broken.text());
    }

    /** By how many milliseconds the end should move, when it may be {@code room} later at most. */
    private static int extension(CaptionFigures figures, int room, CaptionLimits limits) {
        int reading = limits.readingMillis(figures.size().characters());
        int wanted = Math.min(limits.longestMillis(), Math.max(limits.shortestMillis(), reading));
        int change = Math.min(room, Math.max(0, wanted - figures.millis()));
        if (change == 0 || figures.millis() + change <= 0) {
            return 0;
        }
        Set<CaptionFault> before = figures.faults(limits);
        Set<CaptionFault> after = figures.extended(change).faults(limits);
        return before.containsAll(after) && after.size() < before.size() ? change : 0;
    }

    private static boolean showsAllBefore(Clip clip, double end, Timeline timeline) {
        Caption caption = clip.caption();
        return caption == null
                || caption.paragraphs().stream()
                        .allMatch(p ->
                                p.start() == null || timeline.seconds(p.start()).toDouble() < end);
    }

    /** Paragraphs that lasted to the old end, or would outlast the new one, end with the clip. */
    private static Clip endingAt(PlacedClip placed, Timestamp end, Timeline timeline) {
        Clip clip = placed.clip().withTimes(placed.clip().start(), end);
        Caption caption = clip.caption();
        if (caption == null) {
            return clip;
        }
        double earlier = Math.min(placed.end(), timeline.seconds(end).toDouble());
        List<Caption.Paragraph> paragraphs = new ArrayList<>(caption.paragraphs());
        paragraphs.replaceAll(p -> p.end() != null && timeline.seconds(p.end()).toDouble() >= earlier
                ? new Caption.Paragraph(p.attributes(), p.start(), end, p.content())
                : p);
        return clip.withCaption(new Caption(caption.attributes(), paragraphs));
    }
}

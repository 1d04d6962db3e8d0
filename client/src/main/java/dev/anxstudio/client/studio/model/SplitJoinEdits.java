package dev.anxstudio.client.studio.model;

import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Caption;
import dev.anxstudio.document.Clip;
import dev.anxstudio.edit.Edit;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.List;

/** The edits that make two clips of one, and one of several. */
public final class SplitJoinEdits {
    private SplitJoinEdits() {}

    public static boolean canSplit(PlacedClip clip, double time) {
        return time >= clip.start() + TimingEdits.MIN_LENGTH && time <= clip.end() - TimingEdits.MIN_LENGTH;
    }

    /**
     * Splits a clip. Both halves have the same content, except that ids stay with the first, and a caption's paragraph
     * that has times goes to the half in which it starts.
     *
     * @return the second half's key
     */
    public static String split(Edit edit, LaneLayout layout, PlacedClip placed, double time) {
        Clip clip = placed.clip();
        Timestamp cut = layout.stamp(time);
        Clip first = clip.withTimes(clip.start(), cut);
        Clip second = clip.withTimes(cut, clip.end());
        Caption caption = clip.caption();
        if (caption != null) {
            List<Caption.Paragraph> before = new ArrayList<>();
            List<Caption.Paragraph> after = new ArrayList<>();
            for (Caption.Paragraph paragraph : caption.paragraphs()) {
                Timestamp start = paragraph.start();
                if (start == null) {
                    before.add(paragraph);
                    after.add(paragraph);
                } else {
                    (layout.timeline().seconds(start).toDouble() < time ? before : after).add(paragraph);
                }
            }
            first = first.withCaption(new Caption(caption.attributes(), before));
            second = second.withCaption(new Caption(caption.attributes(), after));
        }
        edit.changeClip(first);
        return edit.addClip(ClipIds.without(second));
    }

    /** Makes the first of the clips, which are in order of start, cover them all and have the content of all. */
    public static void merge(Edit edit, List<PlacedClip> clips) {
        Clip merged = clips.get(0).clip();
        double end = clips.get(0).end();
        for (PlacedClip next : clips.subList(1, clips.size())) {
            merged = joined(merged, next.clip());
            if (next.end() >= end) {
                end = next.end();
                merged = merged.withTimes(merged.start(), next.clip().end());
            }
            edit.removeClip(next.key());
        }
        edit.changeClip(merged);
    }

    /** Content that both have is kept once, so that merging undoes a split. */
    private static Clip joined(Clip first, Clip second) {
        Attributes attributes = first.attributes()
                .withId(first.id().isEmpty() ? second.id() : first.id())
                .withTitle(
                        joined(first.attributes().title(), second.attributes().title()));
        Clip clip = ClipText.withDescription(first, joined(ClipText.description(first), ClipText.description(second)))
                .withAttributes(attributes)
                .withMetas(union(first.metas(), second.metas()))
                .withStyles(union(first.styles(), second.styles()))
                .withAnchor(first.anchor() == null ? second.anchor() : first.anchor())
                .withImage(first.image() == null ? second.image() : first.image());
        Caption one = first.caption();
        Caption other = second.caption();
        if (one == null || other == null) {
            return clip.withCaption(one == null ? other : one);
        }
        return clip.withCaption(new Caption(one.attributes(), union(one.paragraphs(), other.paragraphs())));
    }

    private static String joined(String first, String second) {
        return first.equals(second) ? first : (first + " " + second).strip();
    }

    private static <T> List<T> union(List<T> first, List<T> second) {
        List<T> all = new ArrayList<>(second);
        all.removeAll(first);
        all.addAll(0, first);
        return all;
    }
}

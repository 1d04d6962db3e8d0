package dev.anxstudio.client.studio.model;

import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Caption;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack.Relation;
import dev.anxstudio.document.Region;
import dev.anxstudio.edit.Edit;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The edits that make two clips of one, and one of several. */
public final class SplitJoinEdits {
    private SplitJoinEdits() {}

    public static boolean canSplit(PlacedClip clip, double time) {
        return time >= clip.start() + TimingEdits.MIN_LENGTH && time <= clip.end() - TimingEdits.MIN_LENGTH;
    }

    /**
     * Splits clips at a time, each with its descendants. An association has its parent's times, so the parent is split.
     *
     * @return the keys of the second halves
     */
    public static List<String> split(Edit edit, LaneLayout layout, List<PlacedClip> clips, double time) {
        Set<String> keys = new LinkedHashSet<>();
        clips.forEach(clip -> keys.add(timedBy(edit, clip.clip()).key()));
        List<String> halves = new ArrayList<>();
        for (Clip clip : ClipCopies.topmost(key -> edit.hasClip(key) ? edit.clip(key) : null, keys)) {
            halves.add(new ClipSplit(edit, layout, clip, time).atNearestWord());
        }
        return halves;
    }

    /** Splits one clip likewise, and returns the second half's key. */
    public static String split(Edit edit, LaneLayout layout, PlacedClip placed, double time) {
        return split(edit, layout, List.of(placed), time).get(0);
    }

    /** Splits a clip at a time, and its text and its words at a position in that text. */
    public static String splitAtCaret(Edit edit, LaneLayout layout, PlacedClip placed, double time, int caret) {
        Clip clip = timedBy(edit, placed.clip());
        ClipSplit split = new ClipSplit(edit, layout, clip, time);
        return clip.key().equals(placed.key()) ? split.at(caret) : split.atNearestWord();
    }

    /**
     * Makes the first of the clips, which are in order of start, cover them all and have the content and the children of
     * all. For associations, it is their parents that are merged.
     */
    public static void merge(Edit edit, List<PlacedClip> clips) {
        PlacedClip last = clips.get(0);
        Set<String> keys = new LinkedHashSet<>();
        for (PlacedClip clip : clips) {
            last = clip.end() >= last.end() ? clip : last;
            keys.add(timedBy(edit, clip.clip()).key());
        }
        List<String> merging = new ArrayList<>(keys);
        if (merging.size() == 1) {
            // Rival associations of one parent.
            merging = clips.stream().map(PlacedClip::key).toList();
        }
        Clip first = edit.clip(merging.get(0));
        edit.changeClip(first.withTimes(first.start(), last.clip().end()));
        merging.subList(1, merging.size()).forEach(key -> absorb(edit, first.key(), edit.clip(key)));
    }

    static @Nullable Relation relationOf(Edit edit, Clip clip) {
        return edit.tracks().get(clip.track()).relation();
    }

    /** The clip itself, or for an association the nearest ancestor that is none. */
    private static Clip timedBy(Edit edit, Clip clip) {
        boolean follows = edit.hasClip(clip.parent()) && relationOf(edit, clip) == Relation.ASSOCIATION;
        return follows ? timedBy(edit, edit.clip(clip.parent())) : edit.clip(clip.key());
    }

    private static void absorb(Edit edit, String key, Clip other) {
        Clip merged = joined(edit.clip(key), other);
        edit.changeClip(merged);
        List<Clip> own = edit.children(key);
        for (Clip child : edit.children(other.key())) {
            List<Clip> peers = own.stream()
                    .filter(one -> one.track().equals(child.track()))
                    .toList();
            Relation relation = relationOf(edit, child);
            Clip previous = peers.isEmpty() ? null : peers.get(peers.size() - 1);
            if (previous != null && relation == Relation.ASSOCIATION) {
                edit.changeClip(edit.clip(previous.key()).withTimes(merged.start(), merged.end()));
                absorb(edit, previous.key(), child);
            } else {
                edit.changeClip(child.withParent(key));
            }
        }
        edit.removeClip(other.key());
    }

    /** Texts are joined even if they are equal. What a split gives to both halves is kept once. */
    private static Clip joined(Clip first, Clip second) {
        String title = first.attributes().title();
        String otherTitle = second.attributes().title();
        Attributes attributes = first.attributes()
                .withId(first.id().isEmpty() ? second.id() : first.id())
                .withTitle(title.equals(otherTitle) ? title : joined(title, otherTitle));
        List<Clip.Description> descriptions = new ArrayList<>(first.descriptions());
        for (int i = 0; i < second.descriptions().size(); i++) {
            Clip.Description next = second.descriptions().get(i);
            if (i < descriptions.size()) {
                Clip.Description own = descriptions.get(i);
                descriptions.set(i, new Clip.Description(own.attributes(), joined(own.text(), next.text())));
            } else {
                descriptions.add(next);
            }
        }
        Clip clip = first.withDescriptions(descriptions)
                .withAttributes(attributes)
                .withMetas(union(first.metas(), second.metas()))
                .withStyles(union(first.styles(), second.styles()))
                .withAnchor(first.anchor() == null ? second.anchor() : first.anchor())
                .withImage(first.image() == null ? second.image() : first.image())
                .withRegion(enclosing(first.region(), second.region()));
        Caption one = first.caption();
        Caption other = second.caption();
        if (one == null || other == null) {
            return clip.withCaption(one == null ? other : one);
        }
        List<Caption.Paragraph> paragraphs = new ArrayList<>(one.paragraphs());
        paragraphs.addAll(other.paragraphs());
        return clip.withCaption(new Caption(one.attributes(), paragraphs));
    }

    private static @Nullable Region enclosing(@Nullable Region one, @Nullable Region other) {
        if (one == null || other == null) {
            return one == null ? other : one;
        }
        return Region.between(
                Math.min(one.x(), other.x()),
                Math.min(one.y(), other.y()),
                Math.max(one.right(), other.right()),
                Math.max(one.bottom(), other.bottom()));
    }

    private static String joined(String first, String second) {
        return first.isEmpty() || second.isEmpty() ? first + second : first + " " + second;
    }

    private static <T> List<T> union(List<T> first, List<T> second) {
        List<T> all = new ArrayList<>(second);
        all.removeAll(first);
        all.addAll(0, first);
        return all;
    }
}

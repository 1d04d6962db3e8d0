package dev.anxstudio.client.studio.model;

import dev.anxstudio.document.Caption;
import dev.anxstudio.document.Caption.Paragraph;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack.Kind;
import dev.anxstudio.document.ClipTrack.Relation;
import dev.anxstudio.edit.Edit;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes two clips of one. Its text is parted, and each child goes to the half that has its middle. Associations, ids
 * and any other text stay with the first half.
 */
final class ClipSplit {
    private final Edit edit;
    private final LaneLayout layout;
    private final Clip clip;
    private final double time;

    /** The caption, if that is the clip's text. */
    private final @Nullable Caption caption;

    private final String text;

    /** The children on the first track that subdivides the clip, and where each begins in the text, if that is known. */
    private final List<Clip> words = new ArrayList<>();

    private final List<Integer> wordOffsets;

    ClipSplit(Edit edit, LaneLayout layout, Clip clip, double time) {
        this.edit = edit;
        this.layout = layout;
        this.clip = clip;
        this.time = time;
        boolean captioned = layout.kindOf(clip) == Kind.CAPTIONS
                || ClipText.description(clip).isEmpty();
        this.caption = captioned ? clip.caption() : null;
        this.text = caption != null ? caption.text() : ClipText.description(clip);
        for (Clip child : edit.children(clip.key())) {
            Relation relation = SplitJoinEdits.relationOf(edit, child);
            boolean subdivides = relation == Relation.SUBDIVISION || relation == Relation.TIME_SUBDIVISION;
            if (subdivides && (words.isEmpty() || words.get(0).track().equals(child.track()))) {
                words.add(child);
            }
        }
        this.wordOffsets = offsetsOf(words, text);
    }

    /** Parts the text where its timed paragraphs or its words part, else in proportion. Returns the second half's key. */
    String atNearestWord() {
        List<Paragraph> paragraphs = caption == null ? List.of() : caption.paragraphs();
        if (paragraphs.size() > 1 && paragraphs.stream().allMatch(paragraph -> paragraph.start() != null)) {
            int offset = 0;
            for (Paragraph paragraph : paragraphs) {
                offset += seconds(paragraph.start()) < time ? paragraph.text().length() + 1 : 0;
            }
            return split(offset, false);
        }
        if (!wordOffsets.isEmpty()) {
            int count = (int) words.stream().filter(word -> !liesAfter(word)).count();
            return split(count == words.size() ? text.length() : wordOffsets.get(count), false);
        }
        double start = seconds(clip.start());
        double wanted = text.length() * (time - start) / (end() - start);
        int nearest = text.length();
        for (int offset : wordStarts(text)) {
            if (offset > 0 && (nearest == text.length() || Math.abs(offset - wanted) < Math.abs(nearest - wanted))) {
                nearest = offset;
            }
        }
        return split(nearest, false);
    }

    /** Parts the text at a position, and with it the words that have no times of their own. */
    String at(int caret) {
        boolean symbolic =
                !wordOffsets.isEmpty() && SplitJoinEdits.relationOf(edit, words.get(0)) == Relation.SUBDIVISION;
        return split(caret, symbolic);
    }

    private String split(int position, boolean wordsFollowText) {
        int offset = Math.max(0, Math.min(position, text.length()));
        Timestamp cut = layout.stamp(time);
        Clip first = clip.withTimes(clip.start(), cut);
        Clip second =
                clip.withTimes(cut, clip.end()).withDescriptions(List.of()).withCaption(null);
        if (caption != null) {
            List<Paragraph> before = new ArrayList<>();
            List<Paragraph> after = new ArrayList<>();
            part(caption, offset, before, after);
            first = first.withCaption(new Caption(caption.attributes(), before));
            second = second.withCaption(new Caption(caption.attributes(), after));
        } else if (offset < text.length()) {
            first = ClipText.withDescription(first, text.substring(0, offset).stripTrailing());
            second = ClipText.withDescription(
                    second.withDescriptions(clip.descriptions().subList(0, 1)),
                    text.substring(offset).stripLeading());
        }
        edit.changeClip(first);
        String key = edit.addClip(ClipCopies.copyOf(second));
        for (Clip child : edit.children(clip.key())) {
            int word = wordsFollowText ? words.indexOf(child) : -1;
            boolean after = word >= 0 ? wordOffsets.get(word) >= offset : liesAfter(child);
            if (after && SplitJoinEdits.relationOf(edit, child) != Relation.ASSOCIATION) {
                edit.changeClip(child.withParent(key));
            }
        }
        return key;
    }

    private static void part(Caption caption, int offset, List<Paragraph> before, List<Paragraph> after) {
        int position = 0;
        for (Paragraph paragraph : caption.paragraphs()) {
            String line = paragraph.text();
            int at = offset - position;
            if (at <= 0 || at >= line.length()) {
                (at <= 0 ? after : before).add(paragraph);
            } else {
                Paragraph head = new Paragraph(paragraph.attributes(), paragraph.start(), null, paragraph.content());
                Paragraph tail = new Paragraph(paragraph.attributes(), null, paragraph.end(), paragraph.content());
                before.add(ClipText.with(head, line.substring(0, at).stripTrailing()));
                after.add(ClipText.with(tail, line.substring(at).stripLeading()));
            }
            position += position == 0 && line.isEmpty() ? 0 : line.length() + 1;
        }
    }

    /** By counting words if there are as many, else by looking for each; empty if neither works. */
    private static List<Integer> offsetsOf(List<Clip> words, String text) {
        List<Integer> starts = wordStarts(text);
        if (starts.size() == words.size()) {
            return starts;
        }
        List<Integer> offsets = new ArrayList<>();
        int position = 0;
        for (Clip word : words) {
            int found = text.indexOf(word.text(), position);
            if (found < 0 || word.text().isEmpty()) {
                return List.of();
            }
            int space = text.lastIndexOf(' ', found);
            offsets.add(offsets.isEmpty() ? 0 : space >= position ? space + 1 : found);
            position = found + word.text().length();
        }
        return offsets;
    }

    private static List<Integer> wordStarts(String text) {
        List<Integer> starts = new ArrayList<>();
        for (int i = 0; i < text.length(); i++) {
            if (!Character.isWhitespace(text.charAt(i)) && (i == 0 || Character.isWhitespace(text.charAt(i - 1)))) {
                starts.add(i);
            }
        }
        return starts;
    }

    private boolean liesAfter(Clip child) {
        return (seconds(child.start()) + seconds(child.end() == null ? child.start() : child.end())) / 2 >= time;
    }

    private double end() {
        PlacedClip placed = layout.clip(clip.key());
        return placed == null ? seconds(clip.end()) : placed.end();
    }

    private double seconds(@Nullable Timestamp stamp) {
        return stamp == null ? time : layout.timeline().seconds(stamp).toDouble();
    }
}

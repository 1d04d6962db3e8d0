package dev.anxstudio.client.studio.captions;

import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.client.studio.model.StackedClips;
import dev.anxstudio.collections.ChunkedList;
import dev.anxstudio.collections.ListDifference;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The captions of one track, measured. After an edit, only the texts that it touched are measured again. */
@SuppressWarnings("ReferenceEquality") // Clips that an edit did not touch stay the same objects.
final class CaptionCheck {
    private ChunkedList<PlacedClip> clips = ChunkedList.of(List.of());
    private TextSize[] sizes = new TextSize[0];

    /** The limits that {@link #faultCount} is of; null if it has to be counted again. */
    private @Nullable CaptionLimits counted;

    private int faultCount;

    static TextSize sizeOf(Clip clip) {
        return TextSize.of(Kind.CAPTIONS.textOf(clip));
    }

    /** Takes the track's clips as they are now, in order of start. */
    CaptionCheck update(ChunkedList<PlacedClip> now) {
        ListDifference<PlacedClip> edit = now.since(clips, StackedClips.ORDER);
        if (edit.onlyReplaces(
                (old, clip) -> old.key().equals(clip.key()) && old.span().equals(clip.span()))) {
            clips = now;
            edit.added().forEach(this::measureAgain);
            return this;
        }
        TextSize[] measured = new TextSize[now.size()];
        int added = now.size() - clips.size();
        for (int i = 0; i < measured.length; i++) {
            Clip clip = now.get(i).clip();
            measured[i] = was(i, clip) ? sizes[i] : was(i - added, clip) ? sizes[i - added] : sizeOf(clip);
        }
        clips = now;
        sizes = measured;
        counted = null;
        return this;
    }

    @Nullable
    CaptionFigures figuresOf(PlacedClip clip) {
        int index = Collections.binarySearch(clips, clip, StackedClips.ORDER);
        return index < 0 ? null : CaptionFigures.of(clips, index, sizes[index]);
    }

    /** How many are {@link #faulty}. Typing has only its own caption checked again. */
    int faultCount(CaptionLimits limits) {
        if (!limits.equals(counted)) {
            counted = limits;
            faultCount = faulty(limits).size();
        }
        return faultCount;
    }

    /** The captions that break a limit, in order. */
    List<PlacedClip> faulty(CaptionLimits limits) {
        List<PlacedClip> faulty = new ArrayList<>();
        for (int i = 0; i < sizes.length; i++) {
            if (CaptionFigures.of(clips, i, sizes[i]).isFaulty(limits)) {
                faulty.add(clips.get(i));
            }
        }
        return faulty;
    }

    /** Of some clips in order of start, the next (1) or previous (-1) from a selected one or else a time, going round. */
    static PlacedClip step(List<PlacedClip> among, @Nullable PlacedClip selected, double time, int direction) {
        int index = among.indexOf(selected);
        if (index >= 0) {
            return among.get(Math.floorMod(index + direction, among.size()));
        }
        double from = selected == null ? time : selected.start();
        int later = (int) among.stream().filter(clip -> clip.start() < from).count();
        return among.get(Math.floorMod(direction > 0 ? later : later - 1, among.size()));
    }

    private void measureAgain(PlacedClip clip) {
        int index = Collections.binarySearch(clips, clip, StackedClips.ORDER);
        faultCount -= countOf(index);
        sizes[index] = sizeOf(clip.clip());
        faultCount += countOf(index);
    }

    private int countOf(int index) {
        return counted != null && CaptionFigures.of(clips, index, sizes[index]).isFaulty(counted) ? 1 : 0;
    }

    private boolean was(int index, Clip clip) {
        return index >= 0 && index < clips.size() && clips.get(index).clip() == clip;
    }
}

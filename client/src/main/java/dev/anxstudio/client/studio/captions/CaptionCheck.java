package dev.anxstudio.client.studio.captions;

import dev.anxstudio.client.studio.model.PlacedClip;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack.Kind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The captions of one track, measured. After an edit, only the texts that it touched are measured again. */
@SuppressWarnings("ReferenceEquality") // Clips that an edit did not touch stay the same objects.
final class CaptionCheck {
    private List<PlacedClip> clips = List.of();
    private TextSize[] sizes = new TextSize[0];

    static TextSize sizeOf(Clip clip) {
        return TextSize.of(Kind.CAPTIONS.textOf(clip));
    }

    /** Takes the track's clips as they are now, in order of start. */
    CaptionCheck update(List<PlacedClip> now) {
        if (now != clips) {
            TextSize[] measured = new TextSize[now.size()];
            int added = now.size() - clips.size();
            for (int i = 0; i < measured.length; i++) {
                Clip clip = now.get(i).clip();
                measured[i] = was(i, clip) ? sizes[i] : was(i - added, clip) ? sizes[i - added] : sizeOf(clip);
            }
            clips = now;
            sizes = measured;
        }
        return this;
    }

    @Nullable
    CaptionFigures figuresOf(PlacedClip clip) {
        int low = 0;
        int high = clips.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (clips.get(middle).start() < clip.start()) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        for (int i = low; i < clips.size(); i++) {
            if (clips.get(i).key().equals(clip.key())) {
                return CaptionFigures.of(clips, i, sizes[i]);
            }
        }
        return null;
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

    private boolean was(int index, Clip clip) {
        return index >= 0 && index < clips.size() && clips.get(index).clip() == clip;
    }
}

package dev.anxstudio.client.studio.session;

import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.studio.model.FrameTimes;
import dev.anxstudio.client.studio.model.ShotBoundaries;
import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.client.studio.store.MediaStore;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.typedarrays.Float64Array;

/** What Find shots has found in one file. This browser keeps it, so that clips snap to cuts from then on. */
public final class KnownCuts {
    /** The name in the cache. A change of format, or of what a strength means, takes a new name. */
    private static final String CUTS = "cuts 1";

    private final MediaStore mediaStore;
    private final String fingerprint;
    private final Runnable changed;
    private @Nullable Found found;
    private @Nullable FrameTimes times;

    /** All of a file's boundaries, and how many of its frames could not be decoded. */
    public record Found(ShotBoundaries boundaries, int lostFrames) {}

    KnownCuts(MediaStore mediaStore, String fingerprint, Runnable changed) {
        this.mediaStore = mediaStore;
        this.fingerprint = fingerprint;
        this.changed = changed;
    }

    /** Null until the whole file has been looked at. */
    public @Nullable Found found() {
        return found;
    }

    /** Clips will snap to the boundaries that count at this sensitivity. */
    public void keep(Found all, double sensitivity) {
        use(all, sensitivity);
        PlainObject stored = PlainObject.create()
                .with("pairs", Float64Array.fromJavaArray(all.boundaries().pairs()))
                .with("lost", all.lostFrames())
                .with("sensitivity", sensitivity);
        mediaStore.put(fingerprint, CUTS, stored).then(kept -> {}, failure -> {});
    }

    /** The cuts in a range of the file's own axis and the one before it, or none if there are more than {@code limit}. */
    double[] within(TimeRange span, int limit) {
        return times == null ? new double[0] : times.within(span, limit);
    }

    void load() {
        mediaStore
                .get(fingerprint, CUTS)
                .then(
                        kept -> {
                            if (kept.isPresent() && found == null) {
                                restore((PlainObject) kept.get());
                            }
                        },
                        failure -> {});
    }

    private void restore(PlainObject stored) {
        double[] pairs = ((Float64Array) stored.object("pairs")).toJavaArray();
        use(new Found(ShotBoundaries.NONE.plus(pairs), (int) stored.number("lost")), stored.number("sensitivity"));
    }

    private void use(Found all, double sensitivity) {
        found = all;
        double[] cuts = all.boundaries().cuts(sensitivity);
        times = cuts.length == 0 ? null : new FrameTimes(cuts);
        changed.run();
    }
}

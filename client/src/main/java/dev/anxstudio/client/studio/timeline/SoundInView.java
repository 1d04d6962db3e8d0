package dev.anxstudio.client.studio.timeline;

import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.client.studio.model.Viewport;
import dev.anxstudio.client.studio.session.MediaAnalysis;
import dev.anxstudio.client.studio.session.ProjectMedium;
import dev.anxstudio.client.studio.session.SoundDetail;
import dev.anxstudio.client.worker.jobs.ReadStretch;
import dev.anxstudio.client.worker.studio.MediaInfo;
import org.jspecify.annotations.Nullable;

/**
 * The part of one medium's sound that the timeline shows.
 *
 * @param origin the time on the timeline at which the file starts
 * @param span counted from the file's start
 * @param solo the channel that is heard alone, or {@link ReadStretch#ALL_CHANNELS}
 */
record SoundInView(MediaAnalysis analysis, double origin, TimeRange span, int solo) {

    /** Null if it has no sound in view, or none has been measured yet. */
    static @Nullable SoundInView of(ProjectMedium source, Viewport view) {
        MediaAnalysis analysis = source.analysis();
        MediaInfo info = source.info();
        if (analysis == null
                || info == null
                || source.channels() == 0
                || !analysis.problem().isEmpty()) {
            return null;
        }
        double origin = source.placement().offset() + info.start().toDouble();
        TimeRange placed = source.placement().span();
        TimeRange span = new TimeRange(
                placed.clamp(view.visible().start()) - origin,
                placed.clamp(view.visible().end()) - origin);
        return span.length() > 0 ? new SoundInView(analysis, origin, span, source.solo()) : null;
    }

    boolean isSolo() {
        return solo != ReadStretch.ALL_CHANNELS;
    }

    int rows() {
        return isSolo() ? 1 : analysis.waveforms().rows().size();
    }

    SoundDetail.Stretch stretch(TimeRange times) {
        return new SoundDetail.Stretch(times, solo, rows());
    }
}

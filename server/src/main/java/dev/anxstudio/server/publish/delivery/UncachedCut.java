package dev.anxstudio.server.publish.delivery;

import dev.anxstudio.annodex.Recording;
import dev.anxstudio.io.ByteSink;
import dev.anxstudio.io.Plan;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Muxer;
import dev.anxstudio.server.db.Secrets;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.RangeResponse;
import dev.anxstudio.time.Interval;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/** Sends intervals of a recording that is still changing. Nothing of it is kept, and no two replies have the same tag. */
public final class UncachedCut {
    private UncachedCut() {}

    public static void send(Context context, Recording recording, List<Interval> intervals, String extension)
            throws IOException {
        Plan plan =
                MediaTypes.isAnnodex(extension) ? recording.cut(intervals) : export(recording, intervals, extension);
        new RangeResponse(MediaTypes.of(extension), plan.length(), Secrets.newId(), ReplySink.of(plan)).send(context);
    }

    private static Plan export(Recording recording, List<Interval> intervals, String extension) {
        Muxer muxer = Recording.muxerFor(extension);
        if (muxer == null) {
            throw HttpError.notFound("there is nothing at this address");
        }
        Consumer<ByteSink> writer = sink -> recording.export(muxer, intervals, sink, new Problems());
        CountingSink counter = new CountingSink();
        writer.accept(counter);
        Plan.Builder plan = new Plan.Builder();
        plan.generate(counter.length(), writer);
        return plan.build();
    }
}

package dev.anxstudio.client.studio.session;

import dev.anxstudio.client.browser.ImageBitmap;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.studio.model.ThumbnailCache;
import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.client.worker.WorkerClient;
import dev.anxstudio.client.worker.jobs.MakeThumbnail;
import dev.anxstudio.client.worker.studio.MediaJobs;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Window;

/**
 * One file's thumbnails, from a worker that starts when they are first wanted. One is made at a time, and the view asks
 * for the next when it hears of it. So nothing is queued for what has scrolled out of view.
 */
public final class Thumbnails {
    /** More than the narrowest fill the widest screen with; about 25 MB at 16:9. */
    private static final int CAPACITY = 400;

    /** While the media plays, the worker rests this many times as long as it has worked. */
    private static final int REST = 3;

    private final LocalFile file;
    private final ThumbnailCache<Thumbnail> cache = new ThumbnailCache<>(CAPACITY, Thumbnail::release);
    private @Nullable WorkerClient worker;
    private boolean waiting;
    private double aspect = 16.0 / 9;
    private String problem = "";

    /** It has no image where the file has none. */
    public record Thumbnail(@Nullable ImageBitmap image) {
        private void release() {
            if (image != null) {
                image.close();
            }
        }
    }

    Thumbnails(LocalFile file) {
        this.file = file;
    }

    /** The width of one over its height. It is a guess until the first has come. */
    public double aspect() {
        return aspect;
    }

    /** Why no more are made; else empty. */
    public String problem() {
        return problem;
    }

    /** One from a stretch of the file's own axis; null if none has been made. */
    public @Nullable Thumbnail within(TimeRange span) {
        return cache.within(span);
    }

    /** Has one made for a stretch, unless another is being made. */
    public void ask(TimeRange span, boolean playing, Runnable answered) {
        if (waiting || !problem.isEmpty()) {
            return;
        }
        waiting = true;
        worker = worker == null ? MediaJobs.newWorker() : worker;
        double asked = (double) System.currentTimeMillis();
        worker.send(MakeThumbnail.JOB, MakeThumbnail.Request.of(file, span.start(), span.end()))
                .then(
                        reply -> {
                            keep(reply);
                            double rest = playing ? REST * ((double) System.currentTimeMillis() - asked) : 0;
                            Window.setTimeout(
                                    () -> {
                                        waiting = false;
                                        answered.run();
                                    },
                                    rest);
                        },
                        failure -> {
                            problem = Wording.cause(failure);
                            answered.run();
                        });
    }

    /** Frees the worker and the pictures. It starts afresh if it is asked again. */
    public void close() {
        if (worker != null) {
            worker.close();
        }
        worker = null;
        waiting = false;
        problem = "";
        cache.clear();
    }

    private void keep(MakeThumbnail.Reply reply) {
        ImageBitmap image = reply.getImage();
        if (image != null) {
            aspect = (double) image.getWidth() / image.getHeight();
        }
        cache.add(reply.getTime(), new Thumbnail(image));
    }
}

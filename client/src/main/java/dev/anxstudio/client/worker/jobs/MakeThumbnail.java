package dev.anxstudio.client.worker.jobs;

import dev.anxstudio.client.browser.ImageBitmap;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.worker.Empty;
import dev.anxstudio.client.worker.JobType;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/** Makes a small picture, upright and with square pixels, of a frame in a stretch of time. A worker serves one file. */
public final class MakeThumbnail {
    public static final JobType<Request, Empty, Reply> JOB = new JobType<>("thumbnail");

    /** In pixels: enough for a screen of twice the usual density. */
    public static final int HEIGHT = 96;

    private MakeThumbnail() {}

    /** A stretch, on the file's own axis. */
    @JSClass(transparent = true)
    public abstract static class Request implements JSObject {
        private Request() {}

        @JSBody(
                params = {"file", "from", "to"},
                script = "return {file: file, from: from, to: to};")
        public static native Request of(LocalFile file, double from, double to);

        @JSProperty
        public abstract LocalFile getFile();

        @JSProperty
        public abstract double getFrom();

        @JSProperty
        public abstract double getTo();
    }

    /** The picture that shows at a time within the stretch. */
    @JSClass(transparent = true)
    public abstract static class Reply implements JSObject {
        private Reply() {}

        @JSBody(
                params = {"time", "image"},
                script = "return {time: time, image: image};")
        public static native Reply of(double time, @Nullable ImageBitmap image);

        @JSProperty
        public abstract double getTime();

        /** Null where the file has no picture, or a damaged one. */
        @JSProperty
        public abstract @Nullable ImageBitmap getImage();
    }
}

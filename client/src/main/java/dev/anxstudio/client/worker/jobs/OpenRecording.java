package dev.anxstudio.client.worker.jobs;

import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.worker.Empty;
import dev.anxstudio.client.worker.JobType;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.core.JSArray;

/** Opens a file for {@link ReadChunk}, and describes it. */
public final class OpenRecording {
    public static final JobType<Request, Empty, Reply> JOB = new JobType<>("open");

    /** The kind of an open-ended Ogg stream, which is for {@link ReadStream}. */
    public static final String STREAM = "stream";

    private OpenRecording() {}

    /** What to open. */
    @JSClass(transparent = true)
    public abstract static class Request implements JSObject {
        private Request() {}

        @JSBody(
                params = {"location", "thorough", "optional"},
                script = "return {location: location, thorough: thorough, optional: optional};")
        public static native Request of(FileLocation location, boolean thorough, boolean optional);

        @JSProperty
        public abstract FileLocation getLocation();

        /** Whether to parse media that browsers play by themselves. Ogg is always parsed. */
        @JSProperty
        public abstract boolean isThorough();

        /** Whether to fail rather than download the whole file from a host without ranges. */
        @JSProperty
        public abstract boolean isOptional();
    }

    /** What the file is. */
    @JSClass(transparent = true)
    public abstract static class Reply implements JSObject {
        private Reply() {}

        @JSBody(
                params = {"kind", "file", "description", "unreadable"},
                script = "return {kind: kind, file: file, description: description, unreadable: unreadable};")
        public static native Reply of(
                String kind, @Nullable LocalFile file, @Nullable RecordingDescription description, String unreadable);

        /** {@code ogg}, {@code movie}, {@code smil}, {@code cmml}, {@code stream} or {@code other}; empty if it is unreadable. */
        @JSProperty
        public abstract String getKind();

        /** The whole content, if it is local or had to be downloaded. */
        @JSProperty
        public abstract @Nullable LocalFile getFile();

        /** Null if the file was not parsed. */
        @JSProperty
        public abstract @Nullable RecordingDescription getDescription();

        /** Why it cannot play in any way; else empty. A thorough request fails instead. */
        @JSProperty
        public abstract String getUnreadable();
    }

    /** A parsed recording. */
    @JSClass(transparent = true)
    public abstract static class RecordingDescription implements JSObject {
        private RecordingDescription() {}

        @JSBody(
                params = {"basetime", "parts", "annotated", "warning"},
                script = "return {basetime: basetime, parts: parts, annotated: annotated, warning: warning};")
        public static native RecordingDescription of(
                double basetime, JSArray<PartDescription> parts, boolean annotated, String warning);

        @JSProperty
        public abstract double getBasetime();

        @JSProperty
        public abstract JSArray<PartDescription> getParts();

        /** Whether it holds CMML or chapters. */
        @JSProperty
        public abstract boolean isAnnotated();

        /** Names the streams that cannot be read; or is empty. */
        @JSProperty
        public abstract String getWarning();
    }

    /** One link of a chained recording, or all of any other. */
    @JSClass(transparent = true)
    public abstract static class PartDescription implements JSObject {
        private PartDescription() {}

        @JSBody(
                params = {"start", "end", "streams"},
                script = "return {start: start, end: end, streams: streams};")
        public static native PartDescription of(double start, double end, JSArray<StreamDescription> streams);

        @JSProperty
        public abstract double getStart();

        @JSProperty
        public abstract double getEnd();

        @JSProperty
        public abstract JSArray<StreamDescription> getStreams();
    }

    /** An audio or video track. */
    @JSClass(transparent = true)
    public abstract static class StreamDescription implements JSObject {
        private StreamDescription() {}

        @JSBody(
                params = {"index", "video", "codec", "name", "start", "end", "language", "width", "height", "types"},
                script = "return {index: index, video: video, codec: codec, name: name, start: start, end: end,"
                        + " language: language, width: width, height: height, types: types};")
        public static native StreamDescription of(
                int index,
                boolean video,
                String codec,
                String name,
                double start,
                double end,
                String language,
                int width,
                int height,
                String[] types);

        /** Its place among the part's tracks. The list has those that play by default first. */
        @JSProperty
        public abstract int getIndex();

        @JSProperty
        public abstract boolean isVideo();

        @JSProperty
        public abstract String getCodec();

        /** What its author calls it, or empty. */
        @JSProperty
        public abstract String getName();

        /** A camera may begin after its part does, and end before. */
        @JSProperty
        public abstract double getStart();

        @JSProperty
        public abstract double getEnd();

        @JSProperty
        public abstract String getLanguage();

        @JSProperty
        public abstract int getWidth();

        @JSProperty
        public abstract int getHeight();

        /** The MIME types that it can be remuxed to, best first. */
        @JSProperty
        public abstract String[] getTypes();
    }
}

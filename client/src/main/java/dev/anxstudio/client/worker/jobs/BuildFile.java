package dev.anxstudio.client.worker.jobs;

import dev.anxstudio.client.browser.FileHandle;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.worker.JobType;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.core.JSArray;

/** Builds an .anx or another media file: whole, cut, or as a ZIP archive of cuts. */
public final class BuildFile {
    public static final JobType<Request, Progress, Reply> JOB = new JobType<>("build");

    /** Builds nothing, and replies with those extensions that could hold the first range. */
    public static final JobType<Request, Progress, Formats> FORMATS = new JobType<>("formats");

    /** The container that is Annodex. */
    public static final String ANNODEX = "ANX";

    private BuildFile() {}

    /** The extensions that fit. */
    @JSClass(transparent = true)
    public abstract static class Formats implements JSObject {
        private Formats() {}

        @JSBody(params = "extensions", script = "return {extensions: extensions};")
        public static native Formats of(String[] extensions);

        @JSProperty
        public abstract String[] getExtensions();
    }

    /** What to build. */
    @JSClass(transparent = true)
    public abstract static class Request implements JSObject {
        private Request() {}

        @JSBody(
                params = {"cmml", "inputs", "container", "tracks", "ranges", "target"},
                script = "return {cmml: cmml, inputs: inputs, container: container, tracks: tracks,"
                        + " ranges: ranges, target: target};")
        public static native Request of(
                String cmml,
                JSArray<Input> inputs,
                String container,
                String[] tracks,
                JSArray<Range> ranges,
                @Nullable FileHandle target);

        @JSProperty
        public abstract String getCmml();

        @JSProperty
        public abstract JSArray<Input> getInputs();

        /** For a container other than Annodex, the tracks whose clips it gets; none for the usual ones. */
        @JSProperty
        public abstract String[] getTracks();

        /** {@link #ANNODEX}, or another container's extension. */
        @JSProperty
        public abstract String getContainer();

        /** The parts of the recording to keep; none for all of it. */
        @JSProperty
        public abstract JSArray<Range> getRanges();

        /** A file of the private file system. Without one, the output is collected in a blob. */
        @JSProperty
        public abstract @Nullable FileHandle getTarget();
    }

    /** A media file that the document imports. */
    @JSClass(transparent = true)
    public abstract static class Input implements JSObject {
        private Input() {}

        @JSBody(
                params = {"src", "file"},
                script = "return {src: src, file: file};")
        public static native Input of(String src, LocalFile file);

        /** The {@code src} of its import, less any query. */
        @JSProperty
        public abstract String getSrc();

        @JSProperty
        public abstract LocalFile getFile();
    }

    /** An interval, in seconds written as exact fractions. */
    @JSClass(transparent = true)
    public abstract static class Range implements JSObject {
        private Range() {}

        @JSBody(
                params = {"start", "end", "name", "title"},
                script = "return {start: start, end: end, name: name, title: title};")
        public static native Range of(String start, String end, String name, String title);

        /** If ranges have names, each becomes a file of that name in a ZIP archive. */
        @JSProperty
        public abstract String getName();

        /** The title of that file. */
        @JSProperty
        public abstract String getTitle();

        @JSProperty
        public abstract String getStart();

        /** Empty for the end of the recording. */
        @JSProperty
        public abstract String getEnd();
    }

    /** How much is written. */
    @JSClass(transparent = true)
    public abstract static class Progress implements JSObject {
        private Progress() {}

        @JSBody(
                params = {"bytes", "total"},
                script = "return {bytes: bytes, total: total};")
        public static native Progress of(double bytes, double total);

        @JSProperty
        public abstract double getBytes();

        /** 0 if it is not known. */
        @JSProperty
        public abstract double getTotal();
    }

    /** The finished file. */
    @JSClass(transparent = true)
    public abstract static class Reply implements JSObject {
        private Reply() {}

        @JSBody(
                params = {"file", "problems"},
                script = "return {file: file, problems: problems};")
        public static native Reply of(LocalFile file, String[] problems);

        @JSProperty
        public abstract LocalFile getFile();

        @JSProperty
        public abstract String[] getProblems();
    }
}

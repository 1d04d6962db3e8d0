package dev.anxstudio.client.worker.jobs;

import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.worker.Empty;
import dev.anxstudio.client.worker.JobType;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/** Finds out what a file holds, without decoding it. */
public final class DescribeMedia {
    public static final JobType<LocalFile, Empty, Reply> LOCAL = new JobType<>("describe");

    /** Fetches only the ranges that are needed. */
    public static final JobType<RemoteFile, Empty, Reply> REMOTE = new JobType<>("describe remote");

    private DescribeMedia() {}

    /** A file on the studio's server. */
    @JSClass(transparent = true)
    public abstract static class RemoteFile implements JSObject {
        private RemoteFile() {}

        @JSBody(
                params = {"url", "name", "size"},
                script = "return {url: url, name: name, size: size};")
        public static native RemoteFile of(String url, String name, double size);

        @JSProperty
        public abstract String getUrl();

        @JSProperty
        public abstract String getName();

        @JSProperty
        public abstract double getSize();
    }

    /** What the file holds. */
    @JSClass(transparent = true)
    public abstract static class Reply implements JSObject {
        private Reply() {}

        @JSBody(
                params = {"media", "cmml", "problems"},
                script = "return {media: media, cmml: cmml, problems: problems};")
        public static native Reply of(String media, String cmml, String[] problems);

        /** The JSON of a {@code MediaInfo}; empty if it is not a recording. */
        @JSProperty
        public abstract String getMedia();

        /** The annotations or chapters inside it. */
        @JSProperty
        public abstract String getCmml();

        @JSProperty
        public abstract String[] getProblems();
    }
}

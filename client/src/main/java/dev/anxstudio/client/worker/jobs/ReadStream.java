package dev.anxstudio.client.worker.jobs;

import dev.anxstudio.client.worker.Empty;
import dev.anxstudio.client.worker.JobType;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.typedarrays.Int8Array;

/** Reads an open-ended Ogg or Annodex stream. The page fetches the bytes, so the worker never waits for the network. */
public final class ReadStream {
    /** The bytes that follow are those of a new connection. */
    public static final JobType<Connection, Empty, Empty> CONNECT = new JobType<>("connect");

    public static final JobType<Int8Array, Empty, Progress> ADD = new JobType<>("add");

    /** Answers a {@link Progress} that has a link, and reads on. */
    public static final JobType<ReadChunk.Selection, Empty, Progress> SELECT = new JobType<>("select");

    public static final JobType<ClipList, Empty, Progress> LIST = new JobType<>("list");

    private ReadStream() {}

    /** How a connection relates to the one before. */
    @JSClass(transparent = true)
    public abstract static class Connection implements JSObject {
        private Connection() {}

        @JSBody(
                params = {"continuing", "timed"},
                script = "return {continuing: continuing, timed: timed};")
        public static native Connection of(boolean continuing, boolean timed);

        /** Whether its media is to follow what was read, rather than replace it. */
        @JSProperty
        public abstract boolean isContinuing();

        /** Whether the host keeps one time axis for all its links and listeners. */
        @JSProperty
        public abstract boolean isTimed();
    }

    /** The host's CMML file of the broadcast. */
    @JSClass(transparent = true)
    public abstract static class ClipList implements JSObject {
        private ClipList() {}

        @JSBody(
                params = {"bytes", "until"},
                script = "return {bytes: bytes, until: until};")
        public static native ClipList of(Int8Array bytes, double until);

        @JSProperty
        public abstract Int8Array getBytes();

        /** The time that the broadcast had reached. */
        @JSProperty
        public abstract double getUntil();
    }

    /** What the bytes so far have given. */
    @JSClass(transparent = true)
    public abstract static class Progress implements JSObject {
        private Progress() {}

        @JSBody(
                params = {"chunk", "from", "model", "listOutdated", "link", "endOfLink"},
                script = "return {chunk: chunk, from: from, model: model, listOutdated: listOutdated, link: link,"
                        + " endOfLink: endOfLink};")
        public static native Progress of(
                ReadChunk.@Nullable Chunk chunk,
                double from,
                String model,
                boolean listOutdated,
                @Nullable JSArray<OpenRecording.StreamDescription> link,
                boolean endOfLink);

        @JSProperty
        public abstract ReadChunk.@Nullable Chunk getChunk();

        /** From when on the chunk's link can be played. */
        @JSProperty
        public abstract double getFrom();

        /** The JSON of a {@code DisplayModel} of all clips; empty if they are as before. */
        @JSProperty
        public abstract String getModel();

        @JSProperty
        public abstract boolean isListOutdated();

        /** The tracks of a link that begins after the chunk, and waits for {@link #SELECT}. */
        @JSProperty
        public abstract @Nullable JSArray<OpenRecording.StreamDescription> getLink();

        /** Whether the stream may properly end here. */
        @JSProperty
        public abstract boolean isEndOfLink();
    }
}

package dev.anxstudio.client.worker.jobs;

import dev.anxstudio.client.worker.Empty;
import dev.anxstudio.client.worker.JobType;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.typedarrays.Int8Array;

/**
 * Reads about a second of the opened recording, remuxed for Media Source Extensions. It fails with a {@code
 * NetworkError} if the connection is lost, and may then be sent again.
 */
public final class ReadChunk {
    /** Starts reading at a time. */
    public static final JobType<Request, Empty, Chunk> FIRST = new JobType<>("read");

    /** Continues after the last chunk. */
    public static final JobType<Empty, Empty, Chunk> NEXT = new JobType<>("more");

    /** In place of a track's index: no such track is played. */
    public static final int NO_TRACK = -1;

    private ReadChunk() {}

    /** Where to start. */
    @JSClass(transparent = true)
    public abstract static class Request implements JSObject {
        private Request() {}

        @JSBody(
                params = {"selection", "from"},
                script = "return {selection: selection, from: from};")
        public static native Request of(Selection selection, double from);

        @JSProperty
        public abstract Selection getSelection();

        /** On the recording's own axis. */
        @JSProperty
        public abstract double getFrom();
    }

    /** A part, and the index and MIME type of its tracks to play. */
    @JSClass(transparent = true)
    public abstract static class Selection implements JSObject {
        private Selection() {}

        @JSBody(
                params = {"part", "video", "videoType", "audio", "audioType"},
                script = "return {part: part, video: video, videoType: videoType, audio: audio, audioType: audioType};")
        public static native Selection of(int part, int video, String videoType, int audio, String audioType);

        @JSProperty
        public abstract int getPart();

        @JSProperty
        public abstract int getVideo();

        @JSProperty
        public abstract String getVideoType();

        @JSProperty
        public abstract int getAudio();

        @JSProperty
        public abstract String getAudioType();
    }

    /** What was read. Times are on the recording's own axis. */
    @JSClass(transparent = true)
    public abstract static class Chunk implements JSObject {
        private Chunk() {}

        @JSBody(
                params = {"tracks", "zero", "until", "keyframe", "complete", "theoraHeaders", "theoraFrames"},
                script = "return {tracks: tracks, zero: zero, until: until, keyframe: keyframe,"
                        + " complete: complete, theoraHeaders: theoraHeaders, theoraFrames: theoraFrames};")
        public static native Chunk of(
                JSArray<TrackSegments> tracks,
                double zero,
                double until,
                double keyframe,
                boolean complete,
                JSArray<Int8Array> theoraHeaders,
                JSArray<DecodeTheora.Frame> theoraFrames);

        /** One for each source buffer. */
        @JSProperty
        public abstract JSArray<TrackSegments> getTracks();

        /** The time at which the media element's clock reads 0. */
        @JSProperty
        public abstract double getZero();

        @JSProperty
        public abstract double getUntil();

        /** The latest time from which decoding can start. */
        @JSProperty
        public abstract double getKeyframe();

        @JSProperty
        public abstract boolean isComplete();

        @JSProperty
        public abstract JSArray<Int8Array> getTheoraHeaders();

        @JSProperty
        public abstract JSArray<DecodeTheora.Frame> getTheoraFrames();
    }

    /** The segments for one source buffer. */
    @JSClass(transparent = true)
    public abstract static class TrackSegments implements JSObject {
        private TrackSegments() {}

        @JSBody(
                params = {"type", "segments"},
                script = "return {type: type, segments: segments};")
        public static native TrackSegments of(String type, JSArray<Segment> segments);

        @JSProperty
        public abstract String getType();

        @JSProperty
        public abstract JSArray<Segment> getSegments();
    }

    /** An initialization segment or a media segment. */
    @JSClass(transparent = true)
    public abstract static class Segment implements JSObject {
        private Segment() {}

        @JSBody(
                params = {"type", "start", "bytes"},
                script = "return {type: type, start: start, bytes: bytes};")
        public static native Segment of(String type, double start, Int8Array bytes);

        @JSProperty
        public abstract String getType();

        /** On the media element's clock. */
        @JSProperty
        public abstract double getStart();

        @JSProperty
        public abstract Int8Array getBytes();
    }
}

package dev.anxstudio.client.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSProperty;
import org.teavm.jso.dom.events.EventTarget;
import org.teavm.jso.typedarrays.Int8Array;

/** A {@code MediaSource}, or on an iPhone the {@code ManagedMediaSource} that stands in for it. */
@JSClass(transparent = true)
public abstract class MediaSource implements EventTarget {

    private MediaSource() {}

    @JSBody(script = "return new (self.MediaSource || self.ManagedMediaSource)();")
    public static native MediaSource create();

    public static boolean supports(String type) {
        return !spelling(type).isEmpty();
    }

    /**
     * A media type as this browser takes it, or the empty string. Safari knows Opus and FLAC in MP4 only by the names of
     * their sample entries.
     */
    @JSBody(
            params = "type",
            script = "var kind = self.MediaSource || self.ManagedMediaSource;"
                    + "return [type, type.replace('opus', 'Opus').replace('flac', 'fLaC')]"
                    + ".find(function (spelt) { return kind && kind.isTypeSupported(spelt); }) || '';")
    public static native String spelling(String type);

    /** Whether its buffers have {@link Buffer#changeType}. */
    @JSBody(
            script =
                    "var kind = self.SourceBuffer || self.ManagedSourceBuffer; return !!(kind && kind.prototype.changeType);")
    public static native boolean canChangeType();

    /** A {@code blob:} URL, valid until {@link LocalFile#revokeUrl}. */
    @JSBody(script = "return URL.createObjectURL(this);")
    public native String createUrl();

    @JSBody(script = "var state = this.readyState; return state === 'open';")
    public native boolean isOpen();

    @JSProperty
    public abstract void setDuration(double seconds);

    public abstract Buffer addSourceBuffer(String type);

    public abstract void endOfStream();

    /** A {@code SourceBuffer}. It takes one change at a time, and fires {@code updateend} after each. */
    public interface Buffer extends EventTarget {
        @JSProperty
        boolean isUpdating();

        @JSProperty
        void setMode(String mode);

        @JSProperty
        void setTimestampOffset(double seconds);

        @JSProperty
        void setAppendWindowEnd(double seconds);

        void appendBuffer(Int8Array bytes);

        void changeType(String type);

        void remove(double start, double end);

        /** Resets the parser and the append window. */
        void abort();
    }
}

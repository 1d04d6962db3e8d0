package dev.anxstudio.client.worker.jobs;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/**
 * Two numbers for each of some consecutive windows of one channel of sound.
 *
 * @param <A> the typed array that holds them
 */
@JSClass(transparent = true)
public abstract class ChannelPairs<A extends JSObject> implements JSObject {
    private ChannelPairs() {}

    @JSBody(
            params = {"channel", "channels", "first", "pairs"},
            script = "return {channel: channel, channels: channels, first: first, pairs: pairs};")
    public static native <A extends JSObject> ChannelPairs<A> of(int channel, int channels, int first, A pairs);

    @JSProperty
    public abstract int getChannel();

    /** How many the file has, even where they are mixed. */
    @JSProperty
    public abstract int getChannels();

    /** The index of the first window, counted from the file's start. */
    @JSProperty
    public abstract int getFirst();

    @JSProperty
    public abstract A getPairs();
}

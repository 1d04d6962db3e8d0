package dev.anxstudio.client.browser;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSObject;

/** Sends a media element's sound through Web Audio, to play one channel alone. The element stays routed for good. */
@JSClass(transparent = true)
public abstract class ChannelRouter implements JSObject {
    /** As many as every browser's splitter has. */
    public static final int MAX_CHANNELS = 32;

    private ChannelRouter() {}

    /** Call it after a click or a key, or the browser may keep it silent. */
    @JSBody(
            params = {"element", "channels"},
            script = """
            var context = new AudioContext();
            return {source: context.createMediaElementSource(element), splitter: context.createChannelSplitter(channels)};""")
    public static native ChannelRouter of(Html element, int channels);

    /** Plays one channel on all loudspeakers, or, given a negative number, all as they are. */
    @JSBody(params = "channel", script = """
            var context = this.source.context;
            this.source.disconnect();
            this.splitter.disconnect();
            if (channel < 0) this.source.connect(context.destination);
            else this.source.connect(this.splitter).connect(context.destination, channel);
            context.resume();""")
    public native void route(int channel);

    @JSBody(script = "this.source.context.close();")
    public native void close();
}

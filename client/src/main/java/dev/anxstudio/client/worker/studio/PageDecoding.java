package dev.anxstudio.client.worker.studio;

import dev.anxstudio.client.browser.AudioBuffer;
import dev.anxstudio.client.browser.BroadcastChannel;
import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.PlainObject;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.client.worker.Empty;
import dev.anxstudio.client.worker.JobType;
import dev.anxstudio.client.worker.WorkerClient;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.dom.events.MessageEvent;
import org.teavm.jso.typedarrays.Float32Array;
import org.teavm.jso.typedarrays.Int8Array;

/** Both ends of the one request that a worker makes of its page: to decode a small file of sound with Web Audio. */
final class PageDecoding {
    /** Tells a worker the name of its page's {@code channel}. */
    static final JobType<PlainObject, Empty, Empty> INTRODUCTION = new JobType<>("page");

    private static String pageChannel = "";

    private PageDecoding() {}

    /** In the page. */
    static void offerTo(WorkerClient worker) {
        if (pageChannel.isEmpty()) {
            pageChannel = newChannelName();
            BroadcastChannel.open(pageChannel)
                    .addEventListener("message", event -> answer((PlainObject) ((MessageEvent) event).getData()));
        }
        worker.send(INTRODUCTION, PlainObject.create().with("channel", pageChannel));
    }

    private static void answer(PlainObject request) {
        Promise.of(AudioBuffer.decode((Int8Array) request.object("file"), (int) request.number("rate")))
                .then(
                        sound -> reply(request, PlainObject.create().with("channels", sound.channels())),
                        failure -> reply(request, PlainObject.create()));
    }

    private static void reply(PlainObject request, PlainObject reply) {
        BroadcastChannel channel = BroadcastChannel.open(request.text("replyTo"));
        channel.postMessage(reply);
        channel.close();
    }

    /** In the worker. */
    static Promise<Empty> introduced(PlainObject introduction) {
        pageChannel = introduction.text("channel");
        return Promise.done(Empty.create());
    }

    /** In the worker: the samples of each channel, at that rate. */
    @SuppressWarnings("unchecked") // It is what answer() posts.
    static Promise<JSArray<Float32Array>> decode(byte[] file, int rate) {
        String name = newChannelName();
        BroadcastChannel replies = BroadcastChannel.open(name);
        BroadcastChannel page = BroadcastChannel.open(pageChannel);
        Promise<JSArray<Float32Array>> decoded = new Promise<>();
        replies.addEventListener("message", event -> {
            replies.close();
            page.close();
            PlainObject reply = (PlainObject) ((MessageEvent) event).getData();
            if (reply.has("channels")) {
                decoded.complete((JSArray<Float32Array>) reply.object("channels"));
            } else {
                decoded.fail(new BrowserException("EncodingError", ""));
            }
        });
        page.postMessage(PlainObject.create()
                .with("file", Int8Array.fromJavaArray(file))
                .with("rate", rate)
                .with("replyTo", name));
        return decoded;
    }

    private static String newChannelName() {
        return "anx-sound-" + Math.random();
    }
}

package dev.anxstudio.client.worker;

import dev.anxstudio.client.browser.WorkerScope;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.typedarrays.ArrayBuffer;

/** What a running job can do besides replying. */
public final class JobContext<P extends JSObject> {
    private JSArray<ArrayBuffer> transferred = new JSArray<>();

    JobContext() {}

    public void progress(P report) {
        post(WorkerMessage.PROGRESS, report);
    }

    /** Moves a buffer to the page with the next report or the reply, instead of copying it. It is then empty here. */
    public void transfer(ArrayBuffer buffer) {
        transferred.push(buffer);
    }

    void post(String state, JSObject body) {
        WorkerScope.current().postMessage(WorkerMessage.response(state, body), transferred);
        transferred = new JSArray<>();
    }
}

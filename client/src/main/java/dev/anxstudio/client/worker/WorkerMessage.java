package dev.anxstudio.client.worker;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSClass;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/** What is posted in either direction. Each request gets any number of progress reports, then a reply or a failure. */
@JSClass(transparent = true)
abstract class WorkerMessage implements JSObject {
    /** A page that stays open across a release may start a newer worker. Raise this when any message changes. */
    static final int VERSION = 3;

    static final String PROGRESS = "progress";
    static final String DONE = "done";
    static final String FAILED = "failed";

    static final String WRONG_VERSION = "The page's scripts are of different versions: reload it, and try again.";

    private WorkerMessage() {}

    @JSBody(
            params = {"version", "job", "body"},
            script = "return {version: version, job: job, body: body};")
    static native WorkerMessage request(int version, String job, JSObject body);

    @JSBody(
            params = {"state", "body"},
            script = "return {state: state, body: body};")
    static native WorkerMessage response(String state, JSObject body);

    /** Its shape is the same in every version, so that any page can show it. Version 1's player reads {@code failure}. */
    @JSBody(
            params = {"name", "message"},
            script = "return {state: 'failed', name: name, message: message, failure: message};")
    static native WorkerMessage failure(String name, String message);

    @JSProperty
    abstract int getVersion();

    @JSProperty
    abstract String getJob();

    /** Empty if the sender is of a version that gives none. */
    @JSBody(script = "var state = this.state; return state || '';")
    native String state();

    @JSProperty
    abstract JSObject getBody();

    @JSProperty
    abstract String getName();

    @JSProperty
    abstract String getMessage();
}

package dev.anxstudio.client.worker;

import dev.anxstudio.client.browser.BrowserException;
import dev.anxstudio.client.browser.Promise;

/** A job with a worker of its own, so that it can be cancelled: a worker that blocks reads no messages. */
public final class Job<T> {
    private final Promise<T> outcome = new Promise<>();
    private final Promise<T> result;

    /** Takes the promise of what was sent to the worker, and closes the worker once that is settled. */
    public Job(WorkerClient worker, Promise<T> reply) {
        result = outcome.andFinally(worker::close);
        reply.then(outcome::complete, outcome::fail);
    }

    public Promise<T> result() {
        return result;
    }

    /** Stops the worker wherever it is. The result then fails as a cancellation. */
    public void cancel() {
        outcome.fail(new BrowserException("AbortError", "cancelled"));
    }
}

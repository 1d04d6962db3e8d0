package dev.anxstudio.client.worker;

import org.teavm.jso.JSObject;

/**
 * A kind of job that a worker does. Its name is unique among that worker's jobs.
 *
 * @param <Q> the request
 * @param <P> a report of progress, of which there may be any number before the reply
 * @param <R> the reply
 */
@SuppressWarnings("unchecked") // Both sides post only what this type allows, and their versions are compared.
public record JobType<Q extends JSObject, P extends JSObject, R extends JSObject>(String name) {
    Q request(WorkerMessage message) {
        return (Q) message.getBody();
    }

    P progress(WorkerMessage message) {
        return (P) message.getBody();
    }

    R reply(WorkerMessage message) {
        return (R) message.getBody();
    }
}

package dev.anxstudio.client.browser;

import org.teavm.jso.JSExceptions;
import org.teavm.jso.JSObject;

/** A failure that the browser or a worker reported. */
public final class BrowserException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String name;

    public BrowserException(String name, String message) {
        super(message.isEmpty() ? name : message);
        this.name = name;
    }

    /** From a JavaScript error. */
    public static BrowserException of(PlainObject error) {
        return new BrowserException(error.text("name"), error.text("message"));
    }

    /** Any failure, with the browser's own name for it if it began in JavaScript. */
    public static BrowserException of(Throwable failure) {
        if (failure instanceof BrowserException known) {
            return known;
        }
        JSObject cause = JSExceptions.getJSException(failure);
        String message = failure.getMessage() == null ? failure.toString() : failure.getMessage();
        boolean foreign = cause != null && message.startsWith("(JavaScript)");
        return foreign ? of((PlainObject) cause) : new BrowserException("Error", message);
    }

    /** The name of a {@code DOMException}, or {@code Error}. */
    public String name() {
        return name;
    }

    /** Whether the user cancelled it. */
    public boolean isCancellation() {
        return name.equals("AbortError");
    }

    public boolean isNetworkError() {
        return name.equals("NetworkError");
    }

    public boolean isStorageFull() {
        return name.equals("QuotaExceededError");
    }
}

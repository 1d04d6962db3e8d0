package dev.anxstudio.client.studio.api;

import java.util.List;

/** A request that the server refused, or that never reached it. */
public final class ApiException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int UNREACHABLE = 0;

    private final int status;

    ApiException(int status, String detail) {
        super(detail);
        this.status = status;
    }

    static ApiException unreachable() {
        return new ApiException(UNREACHABLE, "the server cannot be reached");
    }

    /** Whether the server answered with this status. */
    public static boolean is(int status, RuntimeException failure) {
        return failure instanceof ApiException refusal && refusal.status == status;
    }

    /** Whether a retry may succeed: the network, a proxy or a busy server was at fault. */
    public static boolean isTransient(RuntimeException failure) {
        return failure instanceof ApiException refusal
                && List.of(UNREACHABLE, 408, 429, 502, 503, 504).contains(refusal.status);
    }
}

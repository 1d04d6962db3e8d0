package dev.anxstudio.server.http;

import org.jspecify.annotations.Nullable;

/** A member of a request for which null means "remove the value", while leaving it out means "keep the value". */
public record Clearable<T>(boolean given, @Nullable T value) {
    /** The value after the request. */
    public @Nullable T applyTo(@Nullable T old) {
        return given ? value : old;
    }
}

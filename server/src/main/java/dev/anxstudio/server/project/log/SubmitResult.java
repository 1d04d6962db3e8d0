package dev.anxstudio.server.project.log;

import dev.anxstudio.server.http.HttpError;
import org.jspecify.annotations.Nullable;

/**
 * The result of a submitted operation.
 *
 * @param sequence its place in the log; 0 if it was refused
 * @param repeated whether it was there already
 */
public record SubmitResult(
        String operationId,
        int sequence,
        boolean repeated,
        @Nullable HttpError refusal) {}

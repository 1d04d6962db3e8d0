package dev.anxstudio.server.search;

import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.Caller;
import dev.anxstudio.server.http.HttpError;
import org.jspecify.annotations.Nullable;

/**
 * A search, and which part of its result is wanted.
 *
 * @param person who asks; null if they are not signed in
 * @param page from 1
 * @param byRecording whether hits come by recording and time, rather than the best first
 * @param allCounts whether every count is wanted, rather than the highest
 */
public record SearchRequest(
        String text, SearchFilter filter, @Nullable String person, int page, boolean byRecording, boolean allCounts) {

    public static SearchRequest of(Call call) {
        Caller visitor = call.visitor();
        return new SearchRequest(
                call.query("q", "").strip(),
                SearchFilter.of(call.context()::queryParams),
                visitor == null ? null : visitor.id(),
                Math.max(1, call.query("page", 1)),
                chooses(call, "order", "best", "recording"),
                chooses(call, "counts", "highest", "all"));
    }

    /** Whether a parameter with two values has the one that is not its default. */
    static boolean chooses(Call call, String name, String usual, String other) {
        String value = call.query(name, usual);
        if (!value.equals(usual) && !value.equals(other)) {
            throw HttpError.badRequest("\"" + name + "\" must be " + usual + " or " + other);
        }
        return value.equals(other);
    }
}

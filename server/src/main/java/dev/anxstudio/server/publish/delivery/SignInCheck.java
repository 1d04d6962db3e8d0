package dev.anxstudio.server.publish.delivery;

import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.Caller;
import dev.anxstudio.server.http.HttpError;
import io.javalin.http.Context;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Keeps what is for signed-in people from everyone else, from other sites' scripts, and from shared caches. */
public final class SignInCheck {
    private SignInCheck() {}

    /** Throws unless the caller may have something of this visibility. The refusal tells nothing about it. */
    public static void admit(Call call, PublicationVisibility visibility) {
        if (visibility != PublicationVisibility.SIGNED_IN || variesByAccount(call)) {
            return;
        }
        throw call.visitor() == null
                ? HttpError.unauthorized(
                        "this is for signed-in people only; sign in, or send an API token as \"Authorization: Bearer TOKEN\"")
                : HttpError.forbidden("this is for signed-in people only; a guest link is not enough");
    }

    /** Marks a reply as one that holds more for those with an account, and returns whether the caller has one. */
    public static boolean variesByAccount(Call call) {
        Context context = call.context();
        String vary = Objects.requireNonNullElse(context.res().getHeader("Vary"), "");
        if (!vary.contains("Cookie")) {
            context.header("Vary", (vary.isEmpty() ? "" : vary + ", ") + "Cookie, Authorization");
        }
        Caller visitor = call.visitor();
        if (visitor == null || visitor.isGuest()) {
            return false;
        }
        context.header("Cache-Control", "private, no-cache").header("Cross-Origin-Resource-Policy", "same-origin");
        context.res().setHeader("Access-Control-Allow-Origin", null);
        return true;
    }

    /** A repository that gives a recording only after {@link #admit}. */
    public static RecordingRepository guard(RecordingRepository repository, Call call) {
        return new Guarded(repository, call);
    }

    private record Guarded(RecordingRepository repository, Call call) implements RecordingRepository {
        @Override
        public String prefix() {
            return repository.prefix();
        }

        @Override
        public @Nullable PublishedRecording find(String name, String extension) {
            PublishedRecording found = repository.find(name, extension);
            if (found != null) {
                admit(call, found.visibility());
            }
            return found;
        }

        @Override
        public @Nullable Path file(String name) {
            return repository.file(name);
        }
    }
}

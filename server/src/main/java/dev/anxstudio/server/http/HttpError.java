package dev.anxstudio.server.http;

import dev.anxstudio.io.InputException;
import dev.anxstudio.server.db.Database;
import dev.anxstudio.text.json.Json;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.Callback;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A request that cannot be met. It is answered as {@code application/problem+json}, with the message as the detail. */
public final class HttpError extends RuntimeException {
    private static final long serialVersionUID = 1L;
    static final String CONTENT_TYPE = "application/problem+json";
    private static final Logger LOG = LoggerFactory.getLogger(HttpError.class);

    private final int status;
    private final long retrySeconds;

    record ProblemDetails(
            String type,
            String title,
            int status,
            @Description("The cause, fit to show to a user") String detail) {}

    public HttpError(int status, String detail) {
        this(status, detail, 0);
    }

    private HttpError(int status, String detail, long retrySeconds) {
        super(detail, null, false, false);
        this.status = status;
        this.retrySeconds = retrySeconds;
    }

    public static HttpError badRequest(String detail) {
        return new HttpError(400, detail);
    }

    public static HttpError unauthorized(String detail) {
        return new HttpError(401, detail);
    }

    public static HttpError forbidden(String detail) {
        return new HttpError(403, detail);
    }

    public static HttpError notFound(String detail) {
        return new HttpError(404, detail);
    }

    public static HttpError conflict(String detail) {
        return new HttpError(409, detail);
    }

    public static HttpError trashed() {
        return new HttpError(410, "the project is in the trash");
    }

    public static HttpError tooLarge(String what, long limit) {
        return new HttpError(413, what + " is larger than this server's limit of " + limit + " bytes");
    }

    public static HttpError diskFull() {
        return new HttpError(507, "the server's disk is full; this was not saved, and all else is unharmed");
    }

    static HttpError tooMany(String what, long retrySeconds) {
        return new HttpError(429, "too many " + what + "; try again in " + retrySeconds + " s", retrySeconds);
    }

    /** What a client is told of any failure. One that is not the client's doing is logged too. */
    public static HttpError of(Throwable failure) {
        if (failure instanceof HttpError error) {
            return error;
        } else if (failure instanceof InputException input) {
            return new HttpError(statusOf(input.kind()), String.valueOf(input.getMessage()));
        } else if (Database.isDiskFull(failure)) {
            LOG.error("the disk is full");
            return diskFull();
        } else if (failure instanceof OutOfMemoryError) {
            LOG.error("out of memory; give Java more with -Xmx, or lower --max-body");
            return new HttpError(503, "the server has too little memory for this");
        } else if (Database.isUnreachable(failure)) {
            LOG.warn("the database does not answer");
            return new HttpError(503, "the database does not answer; try again shortly", 2);
        }
        LOG.error("a request failed", failure);
        return new HttpError(500, "the server failed; its log has the details");
    }

    public int status() {
        return status;
    }

    /** Whether the same request may succeed later. */
    public boolean isTransient() {
        return status == 429 || status >= 500;
    }

    /** The message, which is fit to show to a user. */
    public String detail() {
        return String.valueOf(getMessage());
    }

    void send(Context context) {
        if (context.res().isCommitted()) {
            return;
        }
        Call.finishReading(context);
        if (status == 401) {
            context.header("WWW-Authenticate", "Bearer");
        }
        if (retrySeconds > 0) {
            context.header("Retry-After", String.valueOf(retrySeconds));
        }
        byte[] body = body();
        context.res().setContentLength(body.length);
        context.status(status).header("Cache-Control", "no-store").contentType(CONTENT_TYPE);
        try {
            context.res().getOutputStream().write(body);
        } catch (IOException e) {
            LOG.debug("the client left before its error was sent", e);
        }
    }

    /** Answers a request that Jetty refused before it came to a route, such as one with a malformed path. */
    public static boolean sendForJetty(Request request, Response response, Callback callback) {
        int status = response.getStatus();
        Object reason = status < 500 ? request.getAttribute(ErrorHandler.ERROR_MESSAGE) : null;
        HttpError error = new HttpError(status, Objects.toString(reason, "the server cannot take this request now"));
        response.getHeaders().put("Content-Type", CONTENT_TYPE);
        response.write(true, ByteBuffer.wrap(error.body()), callback);
        return true;
    }

    private byte[] body() {
        Json problem = RecordMapper.write(
                new ProblemDetails("about:blank", HttpStatus.forStatus(status).getMessage(), status, detail()));
        return (problem + "\n").getBytes(StandardCharsets.UTF_8);
    }

    private static int statusOf(InputException.Kind kind) {
        return switch (kind) {
            case MALFORMED -> 400;
            case NOT_FOUND -> 404;
            case OVER_LIMIT -> 413;
            case UNSUPPORTED -> 415;
        };
    }
}

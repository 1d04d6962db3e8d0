package dev.anxstudio.server.http;

import io.javalin.http.Context;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a request comes from and where it was sent, as its sender sees them. {@code X-Forwarded-} headers are trusted
 * only from a proxy: one on this machine, or at a listed address.
 *
 * @param publicUrl the server's address as browsers know it, without a final slash; null to go by each request
 */
public record Origins(@Nullable String publicUrl, List<InetAddress> proxies) {

    /** The start of absolute links, such as {@code https://example.org}. */
    public String baseUrl(Context context) {
        return publicUrl != null ? publicUrl : requested(context);
    }

    /** The client's IP address. */
    public String clientAddress(Context context) {
        String forwarded = forwarded(context, "X-Forwarded-For");
        return forwarded != null ? forwarded : context.req().getRemoteAddr();
    }

    /** Whether the request was made on this machine, and not through a proxy. */
    public boolean isLocal(Context context) {
        return peer(context).isLoopbackAddress()
                && context.header("X-Forwarded-For") == null
                && context.header("X-Forwarded-Proto") == null
                && context.header("Forwarded") == null;
    }

    /** Refuses what a page of another site has made a browser send. Scripts send neither header, and pass. */
    void requireSameSite(Context context) {
        String site = context.header("Sec-Fetch-Site");
        String origin = context.header("Origin");
        boolean foreign = site != null
                ? !site.equals("same-origin") && !site.equals("none")
                : origin != null && !isOwn(origin, context);
        if (foreign) {
            throw HttpError.forbidden("requests from other sites are refused");
        }
    }

    /** The scheme is not compared, since a proxy that ends TLS need not say so. */
    private boolean isOwn(String origin, Context context) {
        String host = authority(origin);
        return host.equalsIgnoreCase(authority(requested(context)))
                || host.equalsIgnoreCase(authority(baseUrl(context)));
    }

    private String requested(Context context) {
        String host = forwarded(context, "X-Forwarded-Host");
        if (host == null || !host.matches("[\\w.:\\[\\]-]+")) {
            host = context.host();
        }
        if (host == null) {
            host = context.req().getServerName() + ":" + context.req().getServerPort();
        }
        return ("https".equalsIgnoreCase(forwarded(context, "X-Forwarded-Proto")) ? "https://" : "http://") + host;
    }

    /** The last value of a header: the one that the proxy wrote, whatever the client put before it. */
    private @Nullable String forwarded(Context context, String header) {
        List<String> lines = Collections.list(context.req().getHeaders(header));
        if (lines.isEmpty() || !(peer(context).isLoopbackAddress() || proxies.contains(peer(context)))) {
            return null;
        }
        String last = lines.get(lines.size() - 1);
        return last.substring(last.lastIndexOf(',') + 1).trim();
    }

    private static String authority(String url) {
        return url.replaceFirst("^https?://", "").replaceFirst(":(80|443)$", "");
    }

    private static InetAddress peer(Context context) {
        try {
            return InetAddress.getByName(context.req().getRemoteAddr());
        } catch (UnknownHostException e) {
            throw new IllegalStateException("a peer's address is a literal, and needs no look-up", e);
        }
    }
}

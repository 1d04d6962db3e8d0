package dev.anxstudio.server.http;

import dev.anxstudio.annotations.AnnotationFormat;
import dev.anxstudio.annotations.AnnotationFormats;
import dev.anxstudio.containers.Containers;
import dev.anxstudio.containers.format.FileType;
import io.javalin.http.Context;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** The studio and the widget, from {@code site/} on the class path. Add it last: it matches every path. */
public final class StaticSite {
    /** Scripts come only from here. Recordings and pictures may come from wherever a document points. */
    private static final String POLICY = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval';"
            + " style-src 'self' 'unsafe-inline'; img-src * data: blob:; media-src * data: blob:;"
            + " connect-src * data: blob:; worker-src 'self' blob:; object-src 'none'; base-uri 'self';"
            + " form-action 'self'; frame-ancestors 'self'";

    private static final Pattern FILE = Pattern.compile("([\\w-]+/)*[\\w-]+(\\.[\\w-]+)+");
    private static final Map<String, String> TYPES = Map.ofEntries(
            Map.entry("html", "text/html; charset=utf-8"),
            Map.entry("css", "text/css; charset=utf-8"),
            Map.entry("js", "text/javascript; charset=utf-8"),
            Map.entry("mjs", "text/javascript; charset=utf-8"),
            Map.entry("txt", "text/plain; charset=utf-8"),
            Map.entry("json", "application/json"),
            Map.entry("webmanifest", "application/manifest+json"),
            Map.entry("wasm", "application/wasm"),
            Map.entry("svg", "image/svg+xml"),
            Map.entry("png", "image/png"),
            Map.entry("jpg", "image/jpeg"),
            Map.entry("ico", "image/x-icon"));

    private final Map<String, Asset> assets = new ConcurrentHashMap<>();

    private record Asset(RangeResponse plain, @Nullable RangeResponse zipped) {}

    public void addTo(RouteRegistry routes) {
        routes.get("/", Access.ANYONE, "The studio").unlisted().to(call -> serve(call.context(), "index.html"));
        routes.get("/<file>", Access.ANYONE, "A file of the studio or the widget")
                .unlisted()
                .to(call -> serve(call.context(), call.path("file")));
    }

    private void serve(Context context, String name) throws IOException {
        Asset asset = FILE.matcher(name).matches() ? assets.computeIfAbsent(name, StaticSite::load) : null;
        if (asset == null) {
            throw HttpError.notFound("there is nothing at this address");
        }
        context.header("Content-Security-Policy", POLICY)
                .header("Cache-Control", "no-cache")
                .header("Vary", "Accept-Encoding")
                .header("Access-Control-Allow-Origin", "*")
                .header("Access-Control-Expose-Headers", "Content-Range");
        RangeResponse zipped = asset.zipped();
        if (zipped != null && String.valueOf(context.header("Accept-Encoding")).contains("gzip")) {
            zipped.send(context.header("Content-Encoding", "gzip"));
        } else {
            asset.plain().send(context);
        }
    }

    private static @Nullable Asset load(String name) {
        try (InputStream in = StaticSite.class.getResourceAsStream("/site/" + name)) {
            if (in == null) {
                return null;
            }
            byte[] bytes = in.readAllBytes();
            String type = typeOf(name.substring(name.lastIndexOf('.') + 1));
            boolean compressible = type.startsWith("text/") || type.endsWith("wasm") || type.endsWith("xml");
            return new Asset(RangeResponse.of(type, bytes), compressible ? RangeResponse.of(type, gzip(bytes)) : null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String typeOf(String extension) {
        FileType media = Containers.fileType(extension);
        if (media != null) {
            return media.mediaType();
        }
        AnnotationFormat format = AnnotationFormats.byExtension(extension);
        String other = format == null ? "application/octet-stream" : format.contentType() + "; charset=utf-8";
        return TYPES.getOrDefault(extension, other);
    }

    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(zipped)) {
            out.write(bytes);
        }
        return zipped.toByteArray();
    }
}

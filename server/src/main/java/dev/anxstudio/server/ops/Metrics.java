package dev.anxstudio.server.ops;

import dev.anxstudio.server.db.DataFolder;
import dev.anxstudio.server.http.Access;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.RouteRegistry;
import io.javalin.http.Context;
import io.prometheus.metrics.core.metrics.Counter;
import io.prometheus.metrics.core.metrics.GaugeWithCallback;
import io.prometheus.metrics.core.metrics.Histogram;
import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Counts what this node does. Labels name routes, never projects or people. */
public final class Metrics {
    private static final Logger REQUEST_LOG = LoggerFactory.getLogger("dev.anxstudio.request");

    private final PrometheusRegistry registry = new PrometheusRegistry();
    private final Histogram requests = Histogram.builder()
            .name("anx_request_duration_seconds")
            .help("Time to answer an HTTP request")
            .labelNames("method", "route", "status")
            .classicOnly()
            .withoutExemplars()
            .register(registry);
    private final Counter edits = Counter.builder()
            .name("anx_edits_total")
            .help("Operations committed by this node")
            .withoutExemplars()
            .register(registry);
    private final boolean logRequests;

    public Metrics(DataFolder data, IntSupplier connections, boolean logRequests) {
        this.logRequests = logRequests;
        Runtime runtime = Runtime.getRuntime();
        gauge("anx_connections", "Open WebSockets", connections::getAsInt);
        gauge("anx_disk_free_bytes", "Room left for the data folder", () ->
                (double) data.root().toFile().getUsableSpace());
        gauge("anx_heap_used_bytes", "Java heap in use", () -> (double) (runtime.totalMemory() - runtime.freeMemory()));
    }

    public void addTo(RouteRegistry routes) {
        routes.get("/metrics", Access.ANYONE, "Prometheus metrics, for this machine itself or an administrator")
                .answers(200, "text/plain", "Prometheus's text format")
                .to(this::scrape);
    }

    public void countEdits(int count) {
        edits.inc(count);
    }

    /** Counts a finished request. Its log line has no query, header or body, where secrets and private text may be. */
    public void countRequest(Context context, float millis) {
        Call call = Call.of(context);
        String status = String.valueOf(context.statusCode());
        String method = call == null ? "other" : context.req().getMethod();
        requests.labelValues(method, call == null ? "none" : call.routePath(), status)
                .observe(millis / 1000.0);
        if (logRequests) {
            REQUEST_LOG.info(
                    "{} {} {} {} {}ms",
                    call == null ? context.req().getRemoteAddr() : call.clientAddress(),
                    context.req().getMethod(),
                    context.req().getRequestURI(),
                    status,
                    Math.round(millis));
        }
    }

    private void scrape(Call call) throws IOException {
        if (!call.isLocal() && !call.caller().administrator()) {
            throw HttpError.forbidden("only an administrator can read the metrics from another machine");
        }
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        PrometheusTextFormatWriter.create().write(text, registry.scrape());
        call.context().contentType(PrometheusTextFormatWriter.CONTENT_TYPE).result(text.toByteArray());
    }

    private void gauge(String name, String help, DoubleSupplier value) {
        GaugeWithCallback.builder()
                .name(name)
                .help(help)
                .callback(callback -> callback.call(value.getAsDouble()))
                .register(registry);
    }
}

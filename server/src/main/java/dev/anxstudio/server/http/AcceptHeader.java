package dev.anxstudio.server.http;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jetty.http.ComplianceViolation;
import org.eclipse.jetty.http.QuotedQualityCSV;
import org.jspecify.annotations.Nullable;

/** A client's ranking of media types (RFC 9110, 12.5.1). An {@code x-} before a subtype makes no difference. */
public final class AcceptHeader {
    private final Map<String, Double> weights = new HashMap<>();

    private AcceptHeader() {}

    /** A missing header ranks all types alike. */
    public static AcceptHeader of(@Nullable String header) {
        QuotedQualityCSV ranges = new QuotedQualityCSV() {
            @Override
            protected void onComplianceViolation(ComplianceViolation violation, String value) {
                // A careless header is read as far as it can be, rather than refused.
            }
        };
        ranges.addValue(Objects.requireNonNullElse(header, "").toLowerCase(Locale.ROOT));
        AcceptHeader accept = new AcceptHeader();
        ranges.getQualityValues()
                .forEach(range -> accept.weights.putIfAbsent(normalized(range.getValue()), range.getWeight()));
        return accept;
    }

    public boolean prefers(String type, String other) {
        return weight(type) > weight(other);
    }

    /** The weight of the most specific range that matches. */
    private double weight(String type) {
        String family = type.substring(0, type.indexOf('/')) + "/*";
        return weights.getOrDefault(normalized(type), weights.getOrDefault(family, weights.getOrDefault("*/*", 0.0)));
    }

    private static String normalized(String range) {
        return range.replaceFirst(";.*", "").replace("/x-", "/");
    }
}

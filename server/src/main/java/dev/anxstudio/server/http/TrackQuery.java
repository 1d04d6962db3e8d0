package dev.anxstudio.server.http;

import dev.anxstudio.annotations.interchange.TrackLanguages;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.structure.TrackFilter;
import dev.anxstudio.io.PercentEncoding;
import io.javalin.http.Context;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * The tracks that a request chooses with {@code ?track=NAME}, which can be repeated.
 *
 * @param names sorted, each once; none means all tracks
 */
public record TrackQuery(List<String> names) {
    private static final String PARAMETER = "track=";

    /** A badly escaped name is kept as it is, and so is not found; leaving it out could serve every track. */
    public static TrackQuery of(Context context) {
        return new TrackQuery(Arrays.stream(
                        Objects.requireNonNullElse(context.queryString(), "").split("&"))
                .filter(pair -> pair.startsWith(PARAMETER))
                .map(pair -> PercentEncoding.decode(
                        pair.substring(PARAMETER.length()).replace('+', ' ')))
                .distinct()
                .sorted()
                .toList());
    }

    public boolean isGiven() {
        return !names.isEmpty();
    }

    /**
     * The document with only these tracks.
     *
     * @throws dev.anxstudio.io.InputException of the kind {@code NOT_FOUND} if it lacks one
     */
    public Document apply(Document document) {
        return isGiven() ? TrackFilter.only(document, names) : document;
    }

    /** This choice as the end of an address, from the {@code ?} on; empty if there is none. */
    public String asQuery() {
        return isGiven()
                ? names.stream()
                        .map(name -> PARAMETER + PercentEncoding.encode(name))
                        .collect(Collectors.joining("&", "?", ""))
                : "";
    }

    /** Sets {@code Content-Language} if the tracks of what is served have one language, and that is a language tag. */
    public static void stateLanguage(Context context, Document served) {
        String language = TrackLanguages.common(served).replace('_', '-');
        if (language.length() <= 64 && language.matches("[A-Za-z]{1,8}(-[A-Za-z0-9]{1,8})*")) {
            context.header("Content-Language", language);
        }
    }
}

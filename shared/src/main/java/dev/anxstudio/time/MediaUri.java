package dev.anxstudio.time;

import org.jspecify.annotations.Nullable;

/**
 * A URI, apart from the time or the clips that it selects.
 *
 * @param resource the URI without its fragment and without {@code t} and {@code id} parameters
 * @param selection what the fragment asks for, else what the query does; null for the whole
 */
public record MediaUri(String resource, @Nullable TemporalQuery selection) {

    /**
     * Takes a URI apart.
     *
     * @throws dev.anxstudio.io.InputException if the selection is malformed
     */
    public static MediaUri parse(String uri) {
        int hash = uri.indexOf('#');
        String resource = hash < 0 ? uri : uri.substring(0, hash);
        TemporalQuery selection = hash < 0 ? null : TemporalQuery.parseFragment(uri.substring(hash + 1));
        int question = resource.indexOf('?');
        TemporalQuery query = question < 0 ? null : TemporalQuery.parseQuery(resource.substring(question + 1));
        if (query == null) {
            return new MediaUri(resource, selection);
        }
        StringBuilder rest = new StringBuilder(resource.substring(0, question));
        for (String parameter : QuerySyntax.split(resource.substring(question + 1), '&')) {
            if (TemporalQuery.parseQuery(parameter) == null) {
                rest.append(rest.length() == question ? '?' : '&').append(parameter);
            }
        }
        return new MediaUri(rest.toString(), selection == null ? query : selection);
    }
}

package dev.anxstudio.server.publish.pages;

import dev.anxstudio.io.PercentEncoding;
import dev.anxstudio.server.search.SearchFilter;
import dev.anxstudio.server.search.SearchFilter.Facet;
import dev.anxstudio.server.search.SearchRequest;
import java.util.List;

/** The query strings of the searches that differ from one in a single thing. */
record SearchLinks(SearchRequest request) {

    /** Its words and filters alone. */
    String hits() {
        return query(request.filter());
    }

    String page(int number) {
        return ordered(request.byRecording()) + (number > 1 ? "&page=" + number : "");
    }

    String ordered(boolean byRecording) {
        return hits() + order(byRecording);
    }

    String allCounts() {
        return page(request.page()) + "&counts=all";
    }

    String narrowed(Facet facet, List<String> values) {
        return query(request.filter().with(facet, values)) + order(request.byRecording());
    }

    private String query(SearchFilter filter) {
        StringBuilder query = new StringBuilder("?q=" + PercentEncoding.encode(request.text()));
        for (Facet facet : Facet.values()) {
            filter.values(facet)
                    .forEach(value -> query.append("&" + facet.parameter() + "=" + PercentEncoding.encode(value)));
        }
        return query.toString();
    }

    private static String order(boolean byRecording) {
        return byRecording ? "&order=recording" : "";
    }
}

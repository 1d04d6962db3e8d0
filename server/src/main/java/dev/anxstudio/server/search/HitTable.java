package dev.anxstudio.server.search;

import dev.anxstudio.annotations.csv.CsvRows;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.RangeResponse;
import dev.anxstudio.time.Rational;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A search's hits as CSV.
 *
 * @param semicolons for Excel in a language with a decimal comma, which splits at semicolons and takes 1.5 for a date
 */
record HitTable(SearchQuery query, String base, boolean semicolons) {
    private static final List<String> HEADINGS = List.of(
            "recording",
            "track",
            "participant",
            "start",
            "end",
            "match",
            "before",
            "text",
            "after",
            "title",
            "id",
            "url");

    /** Without it, Excel takes UTF-8 for a legacy encoding. */
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    static void send(ClipSearch search, Call call) throws IOException {
        SearchRequest request = SearchRequest.of(call);
        HitTable table = new HitTable(
                SearchQuery.parse(request.text()),
                call.baseUrl(),
                SearchRequest.chooses(call, "separator", "comma", "semicolon"));
        Iterator<List<ConcordanceLine>> recordings = search.findAll(request).iterator();
        call.context()
                .contentType("text/csv; charset=utf-8")
                .header("Content-Disposition", RangeResponse.attachment("search.csv"));
        Writer out = new BufferedWriter(
                new OutputStreamWriter(call.context().res().getOutputStream(), StandardCharsets.UTF_8));
        out.write(BYTE_ORDER_MARK + table.row(HEADINGS));
        while (recordings.hasNext()) {
            for (ConcordanceLine line : recordings.next()) {
                out.write(table.row(table.cells(line)));
            }
        }
        out.flush();
    }

    private List<String> cells(ConcordanceLine line) {
        SearchHit hit = line.hit();
        List<String> matches = new ArrayList<>(Highlight.matches(hit.title(), query));
        matches.addAll(Highlight.matches(hit.body(), query));
        return List.of(
                hit.recording().title(),
                hit.track(),
                hit.speaker(),
                seconds(hit.whole() ? null : hit.start()),
                seconds(hit.end()),
                String.join(" | ", matches),
                Objects.toString(line.before(), ""),
                hit.body(),
                Objects.toString(line.after(), ""),
                hit.title(),
                hit.clipId(),
                hit.url(base));
    }

    private String seconds(@Nullable Double time) {
        String decimal =
                time == null ? "" : Rational.of(Math.round(time * 1000), 1000).toDecimal(3);
        return semicolons ? decimal.replace('.', ',') : decimal;
    }

    private String row(List<String> cells) {
        return CsvRows.line(cells, semicolons ? ';' : ',');
    }
}

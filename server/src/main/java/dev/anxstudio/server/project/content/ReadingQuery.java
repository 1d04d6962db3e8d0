package dev.anxstudio.server.project.content;

import dev.anxstudio.annotations.AnnotationFormats;
import dev.anxstudio.annotations.ReadOptions;
import dev.anxstudio.annotations.format.ReadSettings;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.Problems;
import dev.anxstudio.server.http.Call;
import dev.anxstudio.server.http.HttpError;
import dev.anxstudio.server.http.Route;

/** Reads a request's annotation file, with the query parameters that stand for the command line's reading options. */
public final class ReadingQuery {
    private ReadingQuery() {}

    /** Adds the parameters to a route's description. */
    public static Route describe(Route route) {
        return route.query("name", "The file's name, for messages")
                .query("encoding", "The file's encoding, such as windows-1251")
                .query("time-unit", "What a table's plain numbers count: s, ms, frames or samples")
                .query("rate", "A table's frames or samples in a second")
                .query("column", "ROLE=HEADING, as in text=Notes; it can be repeated");
    }

    public static Document read(Call call, Problems problems) {
        return AnnotationFormats.read(call.bytes(), call.query("name", ""), options(call), problems);
    }

    private static ReadOptions options(Call call) {
        ReadOptions options = ReadOptions.DEFAULT.withEncoding(call.query("encoding", ""));
        String unit = call.query("time-unit", "");
        String rate = call.query("rate", "");
        options = unit.isEmpty() ? options : options.withTimeUnit(unit);
        options = rate.isEmpty() ? options : options.withRate(ReadSettings.parseRate(rate));
        for (String column : call.context().queryParams("column")) {
            int equals = column.indexOf('=');
            if (equals < 1) {
                throw HttpError.badRequest("\"column\" takes ROLE=HEADING, as in text=Notes");
            }
            options = options.withColumn(column.substring(0, equals), column.substring(equals + 1));
        }
        return options;
    }
}

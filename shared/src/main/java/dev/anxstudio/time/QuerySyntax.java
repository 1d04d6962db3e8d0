package dev.anxstudio.time;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.PercentEncoding;
import dev.anxstudio.time.TemporalQuery.ById;
import dev.anxstudio.time.TemporalQuery.ByTime;
import dev.anxstudio.time.TemporalQuery.IdRange;
import dev.anxstudio.time.TemporalQuery.TimeRange;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses temporal URIs in the syntax of the Annodex drafts, of their predecessors and of W3C Media Fragments. */
final class QuerySyntax {
    private static final int MAX_INTERVALS = 100;

    private QuerySyntax() {}

    static @Nullable TemporalQuery query(String query) {
        TemporalQuery found = null;
        for (String parameter : split(query, '&')) {
            int equals = parameter.indexOf('=');
            String name = equals < 0 ? parameter : parameter.substring(0, equals);
            String value = equals < 0 ? "" : parameter.substring(equals + 1);
            boolean byTime = PercentEncoding.decode(name).equals("t");
            if (byTime || PercentEncoding.decode(name).equals("id")) {
                if (found != null) {
                    throw malformed("only one t or id parameter is allowed; list intervals with commas");
                }
                found = byTime ? times(unquoted(PercentEncoding.decode(value))) : ids(value);
            }
        }
        return found;
    }

    static @Nullable TemporalQuery fragment(String fragment) {
        boolean older = fragment.startsWith("@");
        String text = older ? fragment.substring(1) : fragment;
        if (text.isEmpty()) {
            return null;
        }
        if (!text.contains("=")) {
            return new ById(List.of(new IdRange(PercentEncoding.decode(text), null)));
        }
        return older ? times(PercentEncoding.decode(text)) : query(text);
    }

    private static TemporalQuery times(String value) {
        int nameLength = Timestamp.schemeNameLength(value);
        TimeScheme scheme = nameLength == 0 ? TimeScheme.NPT : Timestamp.schemeNamed(value.substring(0, nameLength));
        String list = nameLength == 0 ? value : value.substring(nameLength + 1);
        // A clock time may have dashes of its own, so there only the one after the Z separates.
        list = scheme == TimeScheme.CLOCK ? list.replace("Z-", "Z/") : list.replace('-', '/');
        List<String> parts = intervals(list);
        if (parts.size() == 2 && !list.contains("/") && !parts.get(1).isEmpty()) {
            Timestamp start = parts.get(0).isEmpty() ? null : time(scheme, parts.get(0));
            return new ByTime(List.of(new TimeRange(start, time(scheme, parts.get(1)))));
        }
        List<TimeRange> ranges = new ArrayList<>();
        for (String part : parts) {
            List<String> ends = ends(part, "t=" + value);
            ranges.add(
                    new TimeRange(time(scheme, ends.get(0)), ends.get(1).isEmpty() ? null : time(scheme, ends.get(1))));
        }
        return new ByTime(ranges);
    }

    /** Reads one time of a list. It may repeat the list's scheme, but not name another. */
    private static Timestamp time(TimeScheme scheme, String text) {
        Timestamp time = Timestamp.parse(Timestamp.schemeNameLength(text) > 0 ? text : scheme.label() + ":" + text);
        if (time.scheme() != scheme) {
            throw malformed("one time scheme governs the whole list, but \"" + text + "\" names another");
        }
        return time;
    }

    /** An XML id holds neither a slash nor a comma, so it does no harm to decode before splitting. */
    private static TemporalQuery ids(String value) {
        List<IdRange> ranges = new ArrayList<>();
        for (String part : intervals(unquoted(PercentEncoding.decode(value)))) {
            List<String> ends = ends(part, "id=" + value);
            ranges.add(new IdRange(ends.get(0), ends.get(1).isEmpty() ? null : ends.get(1)));
        }
        return new ById(ranges);
    }

    private static List<String> intervals(String list) {
        List<String> parts = split(list, ',');
        if (parts.size() > MAX_INTERVALS) {
            throw InputException.overLimit(Location.NONE, "a query can list at most " + MAX_INTERVALS + " intervals");
        }
        return parts;
    }

    /** The two sides of {@code a/b}; the second is empty for {@code a} and {@code a/}. */
    private static List<String> ends(String interval, String parameter) {
        List<String> ends = split(interval, '/');
        if (ends.size() > 2 || ends.get(0).isEmpty()) {
            throw malformed("\"" + parameter + "\" is not of the form start or start/end");
        }
        return List.of(ends.get(0), ends.size() == 2 ? ends.get(1) : "");
    }

    private static String unquoted(String value) {
        boolean quoted = value.length() >= 2
                && (value.startsWith("\"") || value.startsWith("'"))
                && value.charAt(value.length() - 1) == value.charAt(0);
        return quoted ? value.substring(1, value.length() - 1) : value;
    }

    /** Not {@code String.split}, which would bring regular expressions into the player. */
    static List<String> split(String text, char separator) {
        List<String> parts = new ArrayList<>();
        int from = 0;
        for (int to = text.indexOf(separator); to >= 0; to = text.indexOf(separator, from)) {
            parts.add(text.substring(from, to));
            from = to + 1;
        }
        parts.add(text.substring(from));
        return parts;
    }

    private static InputException malformed(String reason) {
        return InputException.malformed(Location.NONE, reason);
    }
}

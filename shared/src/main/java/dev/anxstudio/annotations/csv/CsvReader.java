package dev.anxstudio.annotations.csv;

import dev.anxstudio.annotations.csv.CsvQuoting.Row;
import dev.anxstudio.annotations.interchange.ClipCollector;
import dev.anxstudio.annotations.interchange.DecimalMark;
import dev.anxstudio.annotations.interchange.TimeParser;
import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Ids;
import dev.anxstudio.document.Meta;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.xml.XmlNames;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.TimeScheme;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes a clip of each row. */
final class CsvReader {
    /** Whole numbers that give a clip this many seconds were more likely meant as milliseconds. */
    private static final Rational SUSPECT_LENGTH = Rational.of(500);

    private final CsvDialect dialect;
    private final Problems problems;
    private final ClipCollector clips;
    private final TableTracks tracks = new TableTracks();
    private final Ids ids = new Ids();
    private final DecimalMark mark = new DecimalMark();
    private final Set<ColumnRole> inMilliseconds = new HashSet<>();
    private final List<String> metaNames = new ArrayList<>();
    private final int width;
    private int rowsWithEnds;
    private int suspectRows;

    CsvReader(CsvDialect dialect, Problems problems) {
        this.dialect = dialect;
        this.problems = problems;
        this.clips = new ClipCollector(problems);
        Row headings = dialect.headings();
        this.width =
                headings == null ? dialect.columns().size() : headings.cells().size();
        if (headings != null) {
            headings.cells().forEach(heading -> metaNames.add(metaName(heading.trim())));
        }
        for (ColumnRole column : ColumnRole.values()) {
            if (ColumnRole.saysMilliseconds(dialect.headingOf(column))) {
                inMilliseconds.add(column);
            }
        }
    }

    Document document(String text) {
        ClipCollector.requireWithinLimit(Strings.count(text, '\n') - 1);
        CsvQuoting cells = new CsvQuoting(text, dialect.separator(), problems);
        List<Row> rows = new ArrayList<>();
        Row headings = dialect.headings();
        for (Row row = cells.nextRow(); row != null; row = cells.nextRow()) {
            boolean above = headings != null
                    && row.location().line() <= headings.location().line();
            if (!above && (headings == null || !row.cells().equals(headings.cells()))) {
                rows.add(fitted(row));
                mark.observe(cell(row, ColumnRole.START));
                mark.observe(cell(row, ColumnRole.END));
            }
        }
        if (!rows.isEmpty() && isTotal(rows.get(rows.size() - 1))) {
            problems.warn(rows.remove(rows.size() - 1).location(), "the row of totals was left out");
        }
        rows.forEach(row -> tracks.observe(cell(row, ColumnRole.TRACK), cell(row, ColumnRole.PARTICIPANT)));
        rows.forEach(this::row);
        if (suspectRows > 1 && suspectRows == rowsWithEnds) {
            problems.warn(
                    Location.NONE,
                    "the times were read as seconds; if they are milliseconds, name the columns start_ms and end_ms");
        }
        return clips.into(Document.EMPTY.withTracks(tracks.declared()));
    }

    private boolean isTotal(Row row) {
        String first = Ascii.lower(row.get(0)).replace(":", "");
        return cell(row, ColumnRole.TEXT).isEmpty()
                && List.of("total", "totals", "sum").contains(first);
    }

    /** A row that is too long has a text in its last column whose separators were not quoted. */
    private Row fitted(Row row) {
        if (row.cells().size() <= width) {
            return row;
        }
        problems.violation(
                row.location(), "this row has more than " + width + " cells; the extra ones were joined to the last");
        List<String> cells = new ArrayList<>(row.cells().subList(0, width - 1));
        String joiner = dialect.separator() == '\t' ? " " : dialect.separator() + " ";
        cells.add(String.join(joiner, row.cells().subList(width - 1, row.cells().size())));
        return new Row(cells, row.location());
    }

    private void row(Row row) {
        Rational start = time(row, ColumnRole.START);
        if (start == null) {
            String text = cell(row, ColumnRole.TEXT);
            clips.unreadableStart(cell(row, ColumnRole.START), text.isEmpty() ? row.get(0) : text, row.location());
            return;
        }
        String track = tracks.place(cell(row, ColumnRole.TRACK), cell(row, ColumnRole.PARTICIPANT));
        String link = cell(row, ColumnRole.LINK);
        String image = cell(row, ColumnRole.IMAGE);
        Clip clip = ClipCollector.clip(track, start, end(row, start))
                .withAttributes(Attributes.NONE.withId(id(row)).withTitle(cell(row, ColumnRole.TITLE)))
                .withDescription(cell(row, ColumnRole.TEXT))
                .withAnchor(
                        link.isEmpty() ? null : new Clip.Anchor(Attributes.NONE, link, cell(row, ColumnRole.LINK_TEXT)))
                .withImage(image.isEmpty() ? null : new Clip.Image(Attributes.NONE, image, ""))
                .withMetas(metas(row, tracks.isShared(track)));
        clips.add(clip, row.location());
    }

    private @Nullable Rational end(Row row, Rational start) {
        ColumnRole column = Strings.isBlank(cell(row, ColumnRole.END)) ? ColumnRole.DURATION : ColumnRole.END;
        Rational value = time(row, column);
        if (value == null) {
            if (!Strings.isBlank(cell(row, column))) {
                clips.unreadableEnd(cell(row, column), row.location());
            }
            return null;
        }
        Rational end = column == ColumnRole.END ? value : start.plus(value);
        boolean whole = Ascii.isDigits(cell(row, column)) && !inMilliseconds.contains(column);
        rowsWithEnds++;
        suspectRows += whole && end.minus(start).isAfter(SUSPECT_LENGTH) ? 1 : 0;
        return end;
    }

    private @Nullable Rational time(Row row, ColumnRole column) {
        String text = cell(row, column).trim();
        boolean millis = inMilliseconds.contains(column);
        if (mark.leavesOpen(text) && (millis || text.contains(dialect.separator() == ';' ? "." : ","))) {
            problems.warn(
                    row.location(),
                    "the mark in " + Strings.quote(text) + " was read as a decimal one, not as thousands");
        }
        Rational value = mark.parse(text);
        if (value != null) {
            return millis && !text.contains(":") ? value.times(Rational.of(1, 1000)) : value;
        }
        try {
            Timestamp time = Timestamp.parse(text);
            return time.scheme() == TimeScheme.CLOCK || text.contains("/") ? null : TimeParser.plausible(time.value());
        } catch (InputException unreadable) {
            return null;
        }
    }

    private String id(Row row) {
        String wanted = cell(row, ColumnRole.ID).trim();
        String id = wanted.isEmpty() ? "" : ids.claimNearest(wanted);
        if (!id.equals(wanted) && Ascii.isDigits(wanted)) {
            problems.warn(Location.NONE, "an id cannot begin with a digit, so numbers were given an underscore");
        } else if (!id.equals(wanted)) {
            problems.warn(
                    row.location(), "the id " + Strings.quote(wanted) + " is taken or not allowed, so it became " + id);
        }
        return id;
    }

    private List<Meta> metas(Row row, boolean withSpeaker) {
        List<Meta> metas = new ArrayList<>();
        for (int i = 0; i < Math.min(metaNames.size(), row.cells().size()); i++) {
            boolean speaker = withSpeaker && i == dialect.indexOf(ColumnRole.PARTICIPANT);
            if (!row.get(i).isEmpty() && (speaker || !dialect.columns().containsValue(i))) {
                metas.add(Meta.of(metaNames.get(i), row.get(i)));
            }
        }
        return metas;
    }

    private static String metaName(String heading) {
        boolean prefixed = heading.startsWith(ColumnRole.META_PREFIX);
        return XmlNames.toToken(prefixed ? heading.substring(ColumnRole.META_PREFIX.length()) : heading);
    }

    private String cell(Row row, ColumnRole column) {
        return row.get(dialect.indexOf(column));
    }
}

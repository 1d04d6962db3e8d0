package dev.anxstudio.annotations.csv;

import dev.anxstudio.annotations.csv.CsvQuoting.Row;
import dev.anxstudio.annotations.format.PixelRegions;
import dev.anxstudio.annotations.format.ReadContext;
import dev.anxstudio.annotations.interchange.ClipCollector;
import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Ids;
import dev.anxstudio.document.Meta;
import dev.anxstudio.document.structure.RegionReader;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.xml.XmlNames;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes a clip of each row. */
final class CsvReader {
    private final Table table;
    private final ReadContext file;
    private final Problems problems;
    private final ClipCollector clips;
    private final TableTimes times;
    private final TableTracks tracks = new TableTracks();
    private final Ids ids = new Ids();
    private final List<String> metaNames = new ArrayList<>();
    private final List<Integer> ownTracks = new ArrayList<>();
    private final boolean ourOwn;
    private final int width;

    private CsvReader(Table table, ReadContext file) {
        this.table = table;
        this.file = file;
        this.problems = file.problems();
        this.clips = new ClipCollector(problems);
        this.ourOwn = table.isOurOwn();
        this.width = table.roles.size();
        for (int i = 0; i < width; i++) {
            metaNames.add(metaName(table.nameOf(i)));
            if (table.roles.get(i) == ColumnRole.OWN_TRACK) {
                ownTracks.add(i);
            }
        }
        List<Row> rows = table.rows;
        rows.replaceAll(this::fitted);
        if (!rows.isEmpty() && isTotal(rows.get(rows.size() - 1))) {
            problems.violation(rows.remove(rows.size() - 1).location(), "the row of totals was left out");
        }
        if (rows.isEmpty() && !ourOwn) {
            problems.violation(Location.NONE, "the table has no rows below its headings");
        }
        this.times = new TableTimes(table, file);
    }

    static Document read(Table table, ReadContext file) {
        ColumnGuesser.complete(table, file);
        return new CsvReader(table, file).document();
    }

    private Document document() {
        ownTracks.forEach(column -> tracks.declare(table.nameOf(column)));
        table.rows.forEach(row -> tracks.observe(cell(row, ColumnRole.TRACK), cell(row, ColumnRole.PARTICIPANT)));
        table.rows.forEach(this::row);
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
        String joiner = table.separator == '\t' ? " " : table.separator + " ";
        cells.add(String.join(joiner, row.cells().subList(width - 1, row.cells().size())));
        return new Row(cells, row.location());
    }

    private void row(Row row) {
        Rational start = times.read(row, ColumnRole.START);
        if (start == null) {
            String text = cell(row, ColumnRole.TEXT);
            clips.unreadableStart(cell(row, ColumnRole.START), text.isEmpty() ? row.get(0) : text, row.location());
            return;
        }
        Rational end = end(row, start);
        boolean placed = false;
        for (int column : ownTracks) {
            if (!Strings.isBlank(row.get(column))) {
                add(row, table.nameOf(column), row.get(column), start, end);
                placed = true;
            }
        }
        String text = cell(row, ColumnRole.TEXT);
        if (!placed || !text.isEmpty()) {
            add(row, cell(row, ColumnRole.TRACK), times.guessedMilliseconds() ? text.trim() : text, start, end);
        }
    }

    /** A marker that has a name and nothing else has that as its text. */
    private void add(Row row, String trackName, String text, Rational start, @Nullable Rational end) {
        String track = tracks.place(trackName, cell(row, ColumnRole.PARTICIPANT));
        String title = cell(row, ColumnRole.TITLE);
        String link = cell(row, ColumnRole.LINK);
        String image = cell(row, ColumnRole.IMAGE);
        Clip timed = (table.hasPoints || ourOwn) && start.equals(end)
                ? ClipCollector.point(track, start)
                : ClipCollector.clip(track, start, end);
        Clip clip = timed.withAttributes(timed.attributes().withId(id(row)).withTitle(title))
                .withDescription(text.isEmpty() && !ourOwn ? title : text)
                .withAnchor(
                        link.isEmpty() ? null : new Clip.Anchor(Attributes.NONE, link, cell(row, ColumnRole.LINK_TEXT)))
                .withImage(image.isEmpty() ? null : new Clip.Image(Attributes.NONE, image, ""))
                .withMetas(metas(row, tracks.isShared(track)));
        String region = PixelRegions.inPercent(cell(row, ColumnRole.REGION), file);
        clips.add(RegionReader.read(clip, region, row.location(), problems), row.location());
    }

    private @Nullable Rational end(Row row, Rational start) {
        ColumnRole column = Strings.isBlank(cell(row, ColumnRole.END)) ? ColumnRole.DURATION : ColumnRole.END;
        if (Strings.isBlank(cell(row, column))) {
            return null;
        }
        Rational value = times.read(row, column);
        if (value == null) {
            clips.unreadableEnd(cell(row, column), row.location());
            return null;
        }
        return column == ColumnRole.END ? value : start.plus(value);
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
            boolean speaker = withSpeaker && table.roles.get(i) == ColumnRole.PARTICIPANT;
            if (!row.get(i).isEmpty() && (speaker || table.roles.get(i) == ColumnRole.META)) {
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
        return table.cell(row, column);
    }
}

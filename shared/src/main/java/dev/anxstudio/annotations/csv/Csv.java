package dev.anxstudio.annotations.csv;

import dev.anxstudio.annotations.format.Evidence;
import dev.anxstudio.annotations.format.FormatNames;
import dev.anxstudio.annotations.format.ReadContext;
import dev.anxstudio.annotations.format.ReadableFormat;
import dev.anxstudio.annotations.format.WritableFormat;
import dev.anxstudio.annotations.interchange.Export;
import dev.anxstudio.annotations.interchange.Feature;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Meta;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Reads tables of clips with any separator, and writes them with commas. */
public final class Csv implements ReadableFormat, WritableFormat {
    private static final int DECIMALS = 9;
    private static final int MAX_META_COLUMNS = 200;

    @Override
    public FormatNames names() {
        return new FormatNames("csv", "CSV", "csv", "text/csv", List.of());
    }

    @Override
    public String description() {
        return "a table";
    }

    @Override
    public boolean isOfferedOnPages() {
        return true;
    }

    @Override
    public boolean recognises(ReadContext file, Evidence evidence) {
        if (evidence == Evidence.HINT) {
            boolean named = file.name().endsWith(".csv") || file.name().endsWith(".tsv");
            return named || !file.settings().columns().isEmpty() || CsvDialect.byContent(file.text()) != null;
        }
        return evidence == Evidence.BEGINNING
                && CsvDialect.withHeadings(file.text(), file.settings().columns()) != null;
    }

    @Override
    public Document read(ReadContext file) {
        return readTable(file.text(), file);
    }

    static Document readTable(String text, ReadContext file) {
        CsvDialect dialect = CsvDialect.withHeadings(text, file.settings().columns());
        dialect = dialect != null ? dialect : CsvDialect.byContent(text);
        dialect = dialect != null ? dialect : CsvDialect.likeliest(text);
        return CsvReader.read(dialect.table(text, file.problems()), file);
    }

    @Override
    public Set<Feature> features() {
        return Set.of(
                Feature.TRACKS,
                Feature.PARTICIPANTS,
                Feature.IDS,
                Feature.CLIP_TITLES,
                Feature.LINKS,
                Feature.IMAGES,
                Feature.REGIONS,
                Feature.METAS,
                Feature.FINE_TIMES);
    }

    @Override
    public String write(Export export) {
        return write(export, ',');
    }

    /** A row for each clip, with times in seconds and a column for each name of metadata. */
    static String write(Export export, char separator) {
        List<Export.Item> items = export.items();
        List<MetaColumn> metaColumns = metaColumns(items, export);
        List<ColumnRole> columns = new ArrayList<>(Arrays.asList(ColumnRole.values()));
        columns.removeIf(column -> column == ColumnRole.DURATION || !column.isSingle());
        if (!hasParticipants(items)) {
            columns.remove(ColumnRole.PARTICIPANT);
        }
        if (items.stream().allMatch(item -> item.clip().region() == null)) {
            columns.remove(ColumnRole.REGION);
        }
        StringBuilder out = new StringBuilder();
        List<String> cells = new ArrayList<>();
        columns.forEach(column -> cells.add(column.heading()));
        metaColumns.forEach(column -> cells.add(ColumnRole.META_PREFIX + column.name));
        row(cells, separator, out);
        for (Export.Item item : items) {
            cells.clear();
            columns.forEach(column -> cells.add(cell(column, item, export)));
            Map<MetaColumn, String> metas = metas(item.clip());
            metaColumns.forEach(column -> cells.add(metas.getOrDefault(column, "")));
            row(cells, separator, out);
        }
        return out.toString();
    }

    private static boolean hasParticipants(List<Export.Item> items) {
        for (Export.Item item : items) {
            if (!item.track().participant().isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** A clip that has a name more than once uses further columns with the same heading. */
    private record MetaColumn(String name, int repeat) {}

    private static List<MetaColumn> metaColumns(List<Export.Item> items, Export export) {
        Set<MetaColumn> columns = new LinkedHashSet<>();
        for (Export.Item item : items) {
            columns.addAll(metas(item.clip()).keySet());
        }
        if (columns.size() > MAX_META_COLUMNS) {
            export.cannotHold("more than " + MAX_META_COLUMNS + " columns of metadata");
        }
        return new ArrayList<>(columns).subList(0, Math.min(columns.size(), MAX_META_COLUMNS));
    }

    private static Map<MetaColumn, String> metas(Clip clip) {
        Map<MetaColumn, String> metas = new LinkedHashMap<>();
        Map<String, Integer> repeats = new HashMap<>();
        for (Meta meta : clip.metas()) {
            metas.put(new MetaColumn(meta.name(), repeats.merge(meta.name(), 1, Integer::sum)), meta.content());
        }
        return metas;
    }

    private static String cell(ColumnRole column, Export.Item item, Export export) {
        Clip clip = item.clip();
        Clip.Anchor anchor = clip.anchor();
        return switch (column) {
            case ID -> clip.id();
            case TRACK -> item.track().name();
            case PARTICIPANT -> item.track().participant();
            case START -> item.start().toDecimal(DECIMALS);
            case END -> end(item, export);
            case DURATION, OWN_TRACK, META, IGNORE -> "";
            case TITLE -> clip.attributes().title();
            case TEXT -> item.body();
            case LINK -> anchor == null ? "" : anchor.href();
            case LINK_TEXT -> anchor == null ? "" : anchor.text();
            case IMAGE -> clip.image() == null ? "" : clip.image().src();
            case REGION -> Objects.toString(clip.region(), "");
        };
    }

    private static String end(Export.Item item, Export export) {
        if (item.isPoint()) {
            return item.start().toDecimal(DECIMALS);
        }
        return export.canStayOpen(item) ? "" : export.closedEnd(item).toDecimal(DECIMALS);
    }

    static void row(List<String> cells, char separator, StringBuilder out) {
        for (int i = 0; i < cells.size(); i++) {
            out.append(CsvQuoting.spell(cells.get(i), separator)).append(i + 1 < cells.size() ? separator : '\n');
        }
    }
}

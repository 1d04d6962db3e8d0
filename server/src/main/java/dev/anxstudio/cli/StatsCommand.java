package dev.anxstudio.cli;

import static dev.anxstudio.analysis.Figures.rounded;

import dev.anxstudio.analysis.Figures;
import dev.anxstudio.analysis.Observation;
import dev.anxstudio.analysis.ValueStatistics;
import dev.anxstudio.annotations.csv.CsvRows;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.json.Json;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "stats", description = "Counts and times each value on each track of some files.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class StatsCommand extends FileCommand {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Annotations or .anx files.")
    private List<String> files;

    @Mixin
    private ObservationOptions options;

    private record Row(String file, ValueStatistics figures) {
        List<String> cells(int decimals) {
            return Stream.concat(Stream.of(file), Figures.cells(figures, decimals).stream())
                    .toList();
        }
    }

    private record MissingTrack(String file, String track, InputException failure) {}

    @Override
    String inputName() {
        return files.get(0);
    }

    @Override
    int run(InputOpener inputs, Problems problems) {
        if (options.json && options.csv) {
            throw badUsage("give either --json or --csv");
        }
        List<Row> rows = rows(problems);
        List<String> headings = Stream.concat(Stream.of("file"), Figures.STATISTICS_COLUMNS.stream())
                .toList();
        if (options.json) {
            out().println(Json.object()
                    .put("rows", rows.stream().map(StatsCommand::json).toList())
                    .toPrettyString());
        } else if (options.csv) {
            out().print(CsvRows.line(headings));
            rows.forEach(row -> out().print(CsvRows.line(row.cells(6))));
        } else {
            int first = files.size() == 1 ? 1 : 0;
            TextTable table = new TextTable(3 - first);
            table.add(headings.subList(first, headings.size()));
            rows.forEach(row -> table.add(row.cells(3).subList(first, headings.size())));
            out().print(table);
        }
        return 0;
    }

    /** A track that only some of the files have is worth a warning; one that none has is a mistake. */
    private List<Row> rows(Problems problems) {
        List<Row> rows = new ArrayList<>();
        Set<String> found = new HashSet<>();
        List<MissingTrack> missing = new ArrayList<>();
        for (String file : files) {
            Observation observation = options.read(file, problems);
            List<String> tracks = observation.tracks();
            found.addAll(tracks);
            options.tracks.stream()
                    .filter(track -> !tracks.contains(track))
                    .forEach(track -> missing.add(
                            new MissingTrack(file, track, ObservationOptions.noSuchTrack(track, file, observation))));
            for (String track : tracks) {
                if (options.tracks.isEmpty() || options.tracks.contains(track)) {
                    ValueStatistics.of(track, observation.events(track), observation.length())
                            .forEach(figures -> rows.add(new Row(file, figures)));
                }
            }
        }
        for (MissingTrack one : missing) {
            if (!found.contains(one.track)) {
                throw one.failure;
            }
        }
        missing.forEach(
                one -> problems.inFile(InputOpener.displayName(one.file)).warn(Location.NONE, one.failure.reason()));
        return rows;
    }

    private static Json json(Row row) {
        ValueStatistics figures = row.figures;
        return Json.object()
                .put("file", row.file)
                .put("track", figures.track())
                .put("value", figures.value())
                .put("count", figures.count())
                .put("total", rounded(figures.total()))
                .put("mean", rounded(figures.mean()))
                .put("median", rounded(figures.median()))
                .put("min", rounded(figures.min()))
                .put("max", rounded(figures.max()))
                .put("share", rounded(figures.share()));
    }
}

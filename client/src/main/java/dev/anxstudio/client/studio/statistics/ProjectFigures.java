package dev.anxstudio.client.studio.statistics;

import dev.anxstudio.analysis.Figures;
import dev.anxstudio.analysis.Observation;
import dev.anxstudio.annotations.csv.CsvRows;
import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.browser.LocalFile;
import dev.anxstudio.client.studio.files.ExportActions;
import dev.anxstudio.client.studio.model.TimeRange;
import dev.anxstudio.client.studio.session.Workspace;
import dev.anxstudio.document.Document;
import dev.anxstudio.merging.FileNames;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.teavm.jso.typedarrays.Int8Array;

/** Relates the analysis, whose times count from the start of the media, to the project's timeline. */
final class ProjectFigures {
    private final Workspace workspace;

    ProjectFigures(Workspace workspace) {
        this.workspace = workspace;
    }

    /** Where the analysis' time 0 lies on the timeline. */
    double origin() {
        return workspace.document().timeline().basetime().toDouble();
    }

    /** A document's events, as observed in the project's recording. */
    Observation observe(Document document) {
        TimeRange media = workspace.media().span();
        return new Observation(document, media == null ? null : Double.valueOf(media.end() - origin()));
    }

    /** A sentence to append if a state of the track was never stopped; else empty. */
    static String openState(Observation observation, String track) {
        String warning = observation.openStateWarning(track);
        return warning.isEmpty() ? "" : " " + warning + ".";
    }

    static String percent(double share) {
        return Figures.text(100 * share, 1) + "%";
    }

    static Html cell(Html row, String tag, String text) {
        Html cell = Html.create(tag);
        cell.setText(text);
        row.append(cell);
        return cell;
    }

    /** Says that a list is cut short; empty if it is not. */
    static String shortened(int limit, int count, String things) {
        return count > limit ? "Showing the first " + limit + " of " + count + " " + things + "." : "";
    }

    void saveCsv(String subject, List<List<String>> rows) {
        // Without the byte-order mark, Excel takes UTF-8 for a legacy encoding.
        StringBuilder csv = new StringBuilder("\uFEFF");
        rows.forEach(row -> csv.append(CsvRows.line(row)));
        String name = FileNames.stem(workspace.document()) + "." + subject + ".csv";
        byte[] bytes = csv.toString().getBytes(StandardCharsets.UTF_8);
        ExportActions.download(LocalFile.holding(Int8Array.fromJavaArray(bytes), name, "text/csv"), name);
    }
}

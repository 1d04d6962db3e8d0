package dev.anxstudio.cli;

import dev.anxstudio.analysis.Agreement;
import dev.anxstudio.analysis.Figures;
import dev.anxstudio.analysis.Observation;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "agreement",
        description = {
            "Compares two coders: Cohen's kappa, the confusion matrix, and where they differ.",
            "With two tracks, it compares them within each file. With one, it compares that track in the first file"
                    + " and the second, the third and the fourth, and so on."
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class AgreementCommand extends FileCommand {
    /** A clip may end this much after its media, in seconds, by rounding alone. */
    private static final double ROUNDING = 0.05;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Annotations or .anx files.")
    private List<String> files;

    @Option(
            names = "--tolerance",
            paramLabel = "SECONDS",
            description = "How far apart two coders' points may lie and still match (default: ${DEFAULT-VALUE}).")
    private double tolerance = Agreement.DEFAULT_TOLERANCE;

    @Mixin
    private ObservationOptions options;

    @Override
    String inputName() {
        return files.get(0);
    }

    @Override
    int run(InputOpener inputs, Problems problems) {
        List<String> tracks = options.tracks;
        boolean inPairs = tracks.size() == 1 && files.size() % 2 == 0;
        if (tracks.size() != 2 && !inPairs) {
            throw badUsage("give FILE --track A --track B, or FILE1 FILE2 --track NAME");
        } else if (options.json && options.csv) {
            throw badUsage("give either --json or --csv");
        } else if (Double.isNaN(tolerance) || tolerance < 0) {
            throw badUsage("--tolerance cannot be negative");
        }
        List<AgreementReport.Comparison> comparisons = new ArrayList<>();
        for (int i = 0; i < files.size(); i += inPairs ? 2 : 1) {
            comparisons.add(compare(
                    new AgreementReport.Coder(files.get(i), tracks.get(0)),
                    new AgreementReport.Coder(files.get(inPairs ? i + 1 : i), tracks.get(inPairs ? 0 : 1)),
                    problems));
        }
        AgreementReport report = new AgreementReport(comparisons, tolerance);
        out().print(options.json ? report.json().toPrettyString() + "\n" : options.csv ? report.csv() : report.text());
        return 0;
    }

    private AgreementReport.Comparison compare(
            AgreementReport.Coder first, AgreementReport.Coder second, Problems all) {
        Observation one = options.read(first.file(), all);
        Observation other = second.file().equals(first.file()) ? one : options.read(second.file(), all);
        requireTrack(first, one);
        requireTrack(second, other);
        Agreement agreement = new Agreement(one, first.track(), other, second.track(), tolerance);
        Problems problems = all.inFile(InputOpener.displayName(first.file()));
        if (agreement.overhang() > ROUNDING) {
            problems.warn(
                    Location.NONE,
                    "clips reach " + Figures.text(agreement.overhang(), 3)
                            + " s past the end of the media; that time was not compared");
        }
        if (Double.isNaN(agreement.matrix().kappa())) {
            problems.warn(
                    Location.NONE, "kappa is not defined, since both tracks have one and the same category throughout");
        }
        return new AgreementReport.Comparison(first, second, agreement);
    }

    private static void requireTrack(AgreementReport.Coder coder, Observation observation) {
        if (!observation.tracks().contains(coder.track())) {
            throw ObservationOptions.noSuchTrack(coder.track(), coder.file(), observation);
        }
    }
}

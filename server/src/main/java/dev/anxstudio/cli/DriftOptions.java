package dev.anxstudio.cli;

import dev.anxstudio.annotations.format.ReadSettings;
import dev.anxstudio.document.Drift;
import dev.anxstudio.io.InputException;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timeline;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that correct drift. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class DriftOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = "--fit",
            paramLabel = "OLD=NEW",
            description = "Given twice: stretches all times so that each OLD falls on its NEW.")
    private List<String> points = new ArrayList<>();

    @Option(
            names = "--fps",
            paramLabel = "FROM:TO",
            description = "Stretches times made for one frame rate to another, such as 25:23.976.")
    private @Nullable String rates;

    boolean isGiven() {
        return rates != null || !points.isEmpty();
    }

    /** The correction on a document's axis; null if none was asked for. */
    @Nullable
    Drift on(Timeline timeline) {
        if (rates != null && !points.isEmpty()) {
            throw badUsage("give --fit or --fps, not both");
        }
        try {
            if (rates != null) {
                String[] pair = pair(rates, ":", "--fps takes FROM:TO, such as 25:23.976");
                return Drift.betweenRates(rate(pair[0]), rate(pair[1]), timeline.basetime());
            }
            return points.isEmpty() ? null : fitted(timeline);
        } catch (InputException e) {
            throw badUsage((rates != null ? "--fps: " : "--fit: ") + e.reason());
        }
    }

    private Drift fitted(Timeline timeline) {
        if (points.size() != 2) {
            throw badUsage("give --fit twice, for an early and a late time; --shift moves all clips alike");
        }
        List<Rational> times = new ArrayList<>();
        for (String point : points) {
            for (String time : pair(point, "=", "--fit takes OLD=NEW, such as 1:02.5=1:04")) {
                times.add(timeline.seconds(Timestamp.parse(time.strip().replace(',', '.'))));
            }
        }
        return Drift.through(times.get(0), times.get(1), times.get(2), times.get(3));
    }

    private static Rational rate(String text) {
        return ReadSettings.exact(Rational.parse(text));
    }

    private String[] pair(String text, String separator, String usage) {
        String[] parts = text.split(separator, -1);
        if (parts.length != 2) {
            throw badUsage(usage);
        }
        return parts;
    }

    private ParameterException badUsage(String message) {
        return new ParameterException(command.commandLine(), message);
    }
}

package dev.anxstudio.cli;

import dev.anxstudio.annotations.format.ReadSettings;
import dev.anxstudio.annotations.format.TableUnit;
import dev.anxstudio.io.InputException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that settle what a reader of annotations would otherwise guess. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ReadingOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The input's encoding, such as windows-1251.")
    private String encoding = "";

    @Option(
            names = "--time-unit",
            paramLabel = "UNIT",
            description = "Tables: what plain numbers count: s, ms, frames or samples.")
    private @Nullable String unit;

    @Option(names = "--rate", paramLabel = "N", description = "Tables: frames or samples in a second.")
    private @Nullable String rate;

    @Option(
            names = "--column",
            paramLabel = "ROLE=HEADING",
            description = "Tables: the column, by heading or number, for start, end, duration, text, track, speaker...")
    private List<String> columns = List.of();

    @Option(names = "--unroll", description = "Rolling captions, such as YouTube's: keep each line once.")
    private boolean unroll;

    boolean unrolls() {
        return unroll;
    }

    ReadSettings settings() {
        try {
            ReadSettings settings = ReadSettings.DEFAULT
                    .withEncoding(encoding)
                    .withUnit(unit == null ? null : TableUnit.named(unit))
                    .withRate(rate == null ? null : ReadSettings.parseRate(rate));
            for (String column : columns) {
                int equals = column.indexOf('=');
                if (equals < 1) {
                    throw new ParameterException(
                            command.commandLine(), "--column takes ROLE=HEADING, as in text=Notes");
                }
                settings = settings.withColumn(column.substring(0, equals), column.substring(equals + 1));
            }
            return settings;
        } catch (InputException e) {
            throw new ParameterException(command.commandLine(), e.reason(), e);
        }
    }
}

package dev.anxstudio.cli;

import dev.anxstudio.analysis.Observation;
import dev.anxstudio.annodex.Recording;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Strings;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code stats} and {@code agreement} have in common: reading coded files, and the form of the output. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ObservationOptions {
    @Option(names = "--track", paramLabel = "NAME", description = "A track to count or compare. It can be repeated.")
    List<String> tracks = new ArrayList<>();

    @Option(names = "--json", description = "Prints JSON, with times in seconds.")
    boolean json;

    @Option(names = "--csv", description = "Prints CSV, with times in seconds.")
    boolean csv;

    @Option(
            names = "--duration",
            paramLabel = "TIME",
            description = "The length of the recording, for annotations that come without their media.")
    private @Nullable String duration;

    @Mixin
    private ReadingOptions reading;

    /** Reads one of several files and closes it. Its problems and errors carry its own name. */
    Observation read(String file, Problems all) {
        Problems problems = all.inFile(InputOpener.displayName(file));
        Double stated =
                duration == null ? null : Timestamp.parse(duration).value().toDouble();
        try (InputOpener inputs = new InputOpener(problems)) {
            InputFile input = inputs.open(file).with(reading);
            Recording recording = input.recording();
            Double length = stated;
            if (length == null && recording != null) {
                length = recording
                        .extent()
                        .start()
                        .plus(recording.duration())
                        .minus(recording.timeline().basetime())
                        .toDouble();
            }
            Observation observation = new Observation(input.document(), length);
            for (String track : observation.tracksWithGuessedEnds()) {
                if (tracks.isEmpty() || tracks.contains(track)) {
                    problems.warn(
                            Location.NONE,
                            "the last clip of " + Strings.quote(track)
                                    + " has no end, so it was ended with the file's last clip; give --duration to end it with the media");
                }
            }
            for (String track : tracks.isEmpty() ? observation.tracks() : tracks) {
                String warning = observation.openStateWarning(track);
                if (!warning.isEmpty()) {
                    problems.warn(Location.NONE, warning);
                }
            }
            return observation;
        } catch (InputException e) {
            throw e.inFile(problems.file());
        }
    }

    static InputException noSuchTrack(String track, String file, Observation observation) {
        String names = observation.tracks().stream().map(Strings::quote).collect(Collectors.joining(", "));
        return InputException.notFound("there is no track named " + Strings.quote(track) + "; "
                        + (names.isEmpty() ? "there are no tracks" : "the tracks are " + names))
                .inFile(InputOpener.displayName(file));
    }
}

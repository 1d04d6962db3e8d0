package dev.anxstudio.cli;

import dev.anxstudio.annodex.Annodex;
import dev.anxstudio.annodex.Recording;
import dev.anxstudio.annotations.AnnotationFormat;
import dev.anxstudio.annotations.interchange.SpeakerTracks;
import dev.anxstudio.annotations.textgrid.TextGridExtras;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Drift;
import dev.anxstudio.document.Import;
import dev.anxstudio.document.Repair;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.PercentEncoding;
import dev.anxstudio.io.Plan;
import dev.anxstudio.io.Problems;
import dev.anxstudio.io.file.OutputFile;
import dev.anxstudio.media.Muxer;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.TimeScheme;
import dev.anxstudio.time.Timestamp;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "convert", description = "Writes annotations or media in another format, without re-encoding.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ConvertCommand extends FileCommand {
    @Parameters(paramLabel = "IN", description = "Annotations, media or an .anx file, or - for standard input.")
    private String in;

    @Mixin
    private Destination destination;

    @Mixin
    private TrackOptions tracks;

    @Mixin
    private OutputFormat format;

    @Mixin
    private SmilOptions smil;

    @Mixin
    private ReadingOptions reading;

    @Mixin
    private DriftOptions drift;

    @Option(names = "--shift", paramLabel = "TIME", description = "Moves all clips later, or with a minus earlier.")
    private @Nullable String shift;

    @Option(names = "--repair", description = "Mends what breaks CMML's rules, and lists each repair.")
    private boolean repair;

    @Option(names = "--rip", description = "Also writes the media, beside a CMML file that imports it.")
    private boolean rip;

    @Option(names = "--speakers", description = "Gives each voice in the captions a track, with its participant.")
    private boolean speakers;

    @Override
    String inputName() {
        return in;
    }

    @Override
    int run(InputOpener inputs, Problems problems) {
        OutputFormat.Choice choice = format.choose(destination, "cmml");
        AnnotationFormat annotations = choice.annotations();
        Muxer muxer = choice.muxer();
        Rational seconds = shiftSeconds();
        if (rip && (annotations == null || !annotations.extension().equals("cmml") || destination.isStandardOutput())) {
            throw badUsage("--rip needs a CMML file as its output");
        }
        if (muxer != null && (repair || shift != null)) {
            throw badUsage("--shift and --repair change annotations, and this output has none");
        }
        if (muxer != null && drift.isGiven()) {
            throw badUsage("--fit and --fps change annotations; write .anx first");
        }
        if (muxer != null && speakers) {
            throw badUsage("--speakers changes annotations; write .anx first");
        }
        InputFile input = inputs.open(in).with(smil).with(reading);
        if (muxer != null) {
            Recording recording = tracks.apply(input.requireRecording());
            destination.write(inputs, sink -> recording.export(muxer, recording.extent(), sink, problems));
            return 0;
        }
        Document document = repair ? Repair.apply(input.document(), problems) : input.document();
        document = tracks.apply(speakers ? SpeakerTracks.split(document, problems) : document);
        document = retimed(document, seconds, problems);
        if (annotations == null) {
            MediaFinder finder = new MediaFinder(inputs);
            Document importing = finder.withImports(document, input, List.of(), problems);
            Plan plan = Annodex.build(importing, finder::open, destination.annodexVersion(), problems);
            destination.write(inputs, plan::writeTo);
        } else if (rip) {
            rip(input, document, annotations, inputs, problems);
        } else {
            byte[] bytes = tracks.write(document, annotations, format.writeOptions(input), problems);
            destination.write(inputs, sink -> sink.write(bytes));
        }
        return 0;
    }

    /** Drift and shift are one step, so that no clip is lost before the media's start on the way. */
    private Document retimed(Document document, @Nullable Rational seconds, Problems problems) {
        Drift change = drift.on(document.timeline());
        if (seconds != null) {
            change = change == null
                    ? new Drift(Rational.of(1), seconds)
                    : new Drift(change.scale(), change.offset().plus(seconds));
        }
        return change == null ? document : TextGridExtras.retimed(change.apply(document, problems), change::corrected);
    }

    private @Nullable Rational shiftSeconds() {
        if (shift == null) {
            return null;
        }
        try {
            Timestamp time = Timestamp.parse(shift.replaceFirst("^[-+]", ""));
            if (time.scheme() == TimeScheme.CLOCK) {
                throw badUsage("--shift takes a length of time, not a date");
            }
            return shift.startsWith("-") ? time.value().negated() : time.value();
        } catch (InputException e) {
            throw badUsage("--shift: " + e.reason());
        }
    }

    /** The user did not name the media's file, so one that is already there is not replaced. */
    private void rip(InputFile input, Document document, AnnotationFormat cmml, InputOpener inputs, Problems problems) {
        Recording recording = input.requireRecording();
        String stem = destination.name().replaceFirst("\\.[^./]*$", "");
        String extension = oggExtension(recording);
        Path media = InputOpener.pathOf(stem + extension);
        for (int number = 2; Files.exists(media); number++) {
            media = InputOpener.pathOf(stem + "-" + number + extension);
        }
        Import source = Import.of(PercentEncoding.encode(String.valueOf(media.getFileName())));
        Document importing = document.withStream(document.stream().withImports(List.of(source)));
        byte[] text = cmml.write(importing, format.writeOptions(input), problems);
        try (OutputFile textFile = destination.open(destination.name(), inputs);
                OutputFile mediaFile = destination.open(media.toString(), inputs)) {
            recording.rip().writeTo(mediaFile.sink());
            textFile.sink().write(text);
            mediaFile.commit();
            textFile.commit();
        }
    }

    private static String oggExtension(Recording recording) {
        return recording.contentTypes().stream().anyMatch(type -> type.startsWith("video/")) ? ".ogv" : ".ogg";
    }
}

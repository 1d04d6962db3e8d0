package dev.anxstudio.cli;

import dev.anxstudio.annodex.Recording;
import dev.anxstudio.annotations.AnnotationFormat;
import dev.anxstudio.annotations.AnnotationFormats;
import dev.anxstudio.annotations.WriteOptions;
import dev.anxstudio.cmml.CmmlVersion;
import dev.anxstudio.containers.Containers;
import dev.anxstudio.containers.format.FileType;
import dev.anxstudio.io.PercentEncoding;
import dev.anxstudio.media.Muxer;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that choose what to write: Annodex, other media, or annotations. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class OutputFormat {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = "--to", paramLabel = "FORMAT", description = "The format to write, if not that of OUT's extension.")
    private @Nullable String format;

    @Option(names = "--cmml", paramLabel = "3.1|2.1|2.0|1.0", description = "The CMML version to write (default: 3.1).")
    private String cmml = "3.1";

    /** One of the two is set, or neither for Annodex. */
    record Choice(@Nullable Muxer muxer, @Nullable AnnotationFormat annotations) {
        boolean isAnnodex() {
            return muxer == null && annotations == null;
        }
    }

    /** Standard output has no extension, and so gets {@code fallback} unless a format is named. */
    Choice choose(Destination destination, String fallback) {
        String name = format != null
                ? format.toLowerCase(Locale.ROOT).replaceFirst("^\\.", "")
                : destination.isStandardOutput() ? fallback : destination.extension();
        boolean byFileName = format == null && !destination.isStandardOutput() && !name.isEmpty();
        Choice choice = new Choice(
                Recording.muxerFor(name),
                byFileName ? AnnotationFormats.byExtension(destination.name()) : AnnotationFormats.byName(name));
        if (choice.isAnnodex() && !Containers.isAnnodex(name)) {
            String annotations =
                    AnnotationFormats.all().stream().map(AnnotationFormat::name).collect(Collectors.joining(", "));
            throw new ParameterException(
                    command.commandLine(),
                    (name.isEmpty() ? "the output has no extension" : "\"" + name + "\" is not a known format")
                            + "; use --to with "
                            + Containers.fileTypes().stream()
                                    .map(FileType::extension)
                                    .collect(Collectors.joining(", ")) + ", "
                            + annotations);
        }
        return choice;
    }

    WriteOptions writeOptions(InputFile input) {
        CmmlVersion version = CmmlVersion.named(cmml);
        if (version == null) {
            throw new ParameterException(command.commandLine(), "--cmml takes 3.1, 2.1, 2.0 or 1.0");
        }
        WriteOptions options = WriteOptions.DEFAULT.withCmmlVersion(version);
        Recording recording = input.recording();
        if (recording == null) {
            return options;
        }
        String fileName = input.name().substring(input.name().lastIndexOf('/') + 1);
        return options.withMediaEnd(recording.extent().end())
                .withMediaUri(fileName.equals(InputOpener.STANDARD) ? "" : PercentEncoding.encode(fileName));
    }
}

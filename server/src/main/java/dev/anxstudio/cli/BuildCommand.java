package dev.anxstudio.cli;

import dev.anxstudio.annodex.Annodex;
import dev.anxstudio.annodex.AnnodexVersion;
import dev.anxstudio.annodex.Recording;
import dev.anxstudio.annotations.format.ReadSettings;
import dev.anxstudio.annotations.interchange.SpeakerTracks;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Plan;
import dev.anxstudio.io.Problems;
import dev.anxstudio.io.file.OutputFile;
import dev.anxstudio.media.Muxer;
import dev.anxstudio.smil.Presentation;
import dev.anxstudio.smil.Smil;
import dev.anxstudio.time.Interval;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "build", description = "Packs annotations and media into one .anx file, without re-encoding.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class BuildCommand extends FileCommand {
    @Parameters(index = "0", paramLabel = "NOTES", description = "Annotations in any format, or media with its own.")
    private String annotations;

    @Parameters(index = "1..*", paramLabel = "MEDIA", description = "Media to use in place of the document's imports.")
    private List<String> media = List.of();

    @Mixin
    private Destination destination;

    @Mixin
    private TrackOptions tracks;

    @Mixin
    private SmilOptions smil;

    @Mixin
    private ReadingOptions reading;

    @Option(names = "--pack-images", description = "SMIL: put the images into the file, not just their addresses.")
    private boolean packImages;

    @Option(names = "--speakers", description = "Gives each voice in the captions a track, with its participant.")
    private boolean speakers;

    @Override
    String inputName() {
        return annotations;
    }

    @Override
    int run(InputOpener inputs, Problems problems) {
        AnnodexVersion version = destination.annodexVersion();
        InputFile input = inputs.open(annotations).with(smil).with(reading).with(mediaMeasures());
        MediaFinder finder = new MediaFinder(inputs);
        SmilFiles files = new SmilFiles(input.folder(), finder, true, problems);
        Presentation presentation = input.presentation(files);
        Document document = presentation == null
                ? input.document()
                : finder.withSilence(
                        Smil.toDocument(presentation, src -> packImages ? files.embedded(src) : src, problems),
                        presentation);
        document = speakers ? SpeakerTracks.split(document, problems) : document;
        // An Annodex file is Ogg, and may be called so.
        Muxer muxer = destination.extension().startsWith("og") ? null : Recording.muxerFor(destination.extension());
        if (muxer != null) {
            Document importing = finder.withImports(document, input, media, problems);
            destination.write(
                    inputs,
                    sink -> Annodex.export(
                            importing, tracks.names(), finder::open, muxer, Interval.ALL, sink, problems));
            return 0;
        }
        document = tracks.apply(document);
        if (media.equals(List.of(InputOpener.STANDARD)) && destination.isStandardOutput() && inputs.stdinIsOgg()) {
            relay(document, inputs, version, problems.inFile(InputOpener.displayName(InputOpener.STANDARD)));
        } else {
            Plan plan = Annodex.build(
                    finder.withImports(document, input, media, problems), finder::open, version, problems);
            destination.write(inputs, plan::writeTo);
        }
        return 0;
    }

    /** Only a file on disk is looked at for its measures, since a stream can be read just once. */
    private ReadSettings.MediaMeasures mediaMeasures() {
        if (media.isEmpty() || !Files.isRegularFile(InputOpener.pathOf(media.get(0)))) {
            return ReadSettings.DEFAULT.media();
        }
        try (InputOpener files = new InputOpener(new Problems())) {
            return files.open(media.get(0)).measures();
        } catch (InputException reportedWhenBuilding) {
            return ReadSettings.DEFAULT.media();
        }
    }

    /** Whatever has been written is handed over before each wait for more input. */
    private void relay(Document document, InputOpener inputs, AnnodexVersion version, Problems problems) {
        try (OutputFile output = destination.open(InputOpener.STANDARD, inputs)) {
            InputStream flushing = new FilterInputStream(inputs.takeStdin()) {
                @Override
                public int read(byte[] into, int offset, int count) throws IOException {
                    if (in.available() == 0) {
                        output.flush();
                    }
                    return in.read(into, offset, count);
                }
            };
            Annodex.annotateLive(document, flushing, version, output.sink(), problems);
            output.commit();
        } catch (InputException e) {
            throw e.inFile(problems.file());
        }
    }
}

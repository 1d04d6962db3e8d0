package dev.anxstudio.cli;

import dev.anxstudio.annodex.Part;
import dev.anxstudio.annodex.Recording;
import dev.anxstudio.annotations.format.ReadContext;
import dev.anxstudio.annotations.format.ReadSettings;
import dev.anxstudio.annotations.registry.FormatRegistry;
import dev.anxstudio.annotations.subtitles.RollingCaptions;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.ByteSource;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Track;
import dev.anxstudio.smil.Presentation;
import dev.anxstudio.smil.Smil;
import dev.anxstudio.smil.SwitchPreferences;
import dev.anxstudio.text.TextDecoder;
import dev.anxstudio.time.Rational;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A file that a command was given, recognised by its content: media with or without annotations, or annotations. */
final class InputFile {
    /** Enough to get past the comments before an XML file's root. */
    private static final int START_BYTES = 1 << 16;

    private final String name;
    private final ByteSource source;
    private final Problems problems;
    private final @Nullable Recording recording;
    private SwitchPreferences preferences = SwitchPreferences.DEFAULT;
    private ReadSettings settings = ReadSettings.DEFAULT;

    private boolean unroll;

    InputFile(String name, ByteSource source, Problems problems) {
        this.name = name;
        this.source = source;
        this.problems = problems;
        this.recording = Recording.recognises(source) ? Recording.open(source, problems) : null;
    }

    String name() {
        return name;
    }

    boolean isElan() {
        return name.toLowerCase(Locale.ROOT).endsWith(".eaf");
    }

    ByteSource source() {
        return source;
    }

    /** Null for annotations alone. */
    @Nullable
    Recording recording() {
        return recording;
    }

    /** The media, for a command that cannot do without. */
    Recording requireRecording() {
        if (recording == null) {
            throw InputException.unsupported(
                    Location.NONE, "this holds no audio or video; make an .anx file from it with 'anx build' first");
        }
        return recording;
    }

    Document document() {
        Document document = asWritten();
        if (!RollingCaptions.areIn(document)) {
            return document;
        } else if (unroll) {
            return RollingCaptions.unrolled(document);
        }
        problems.warn(Location.NONE, "these captions roll, so that lines repeat; --unroll keeps each line once");
        return document;
    }

    private Document asWritten() {
        if (recording != null) {
            return recording.document();
        }
        Presentation presentation = presentation();
        return presentation != null
                ? Smil.toDocument(presentation, problems)
                : FormatRegistry.recogniser().read(new ReadContext(bytes(), problems.file(), settings, problems));
    }

    /** This input, to be read with the given preferences if it is SMIL. */
    InputFile with(SmilOptions options) {
        preferences = options.preferences();
        return this;
    }

    /** This input, to be read with the given settings if it is annotations. */
    InputFile with(ReadingOptions reading) {
        settings = reading.settings();
        unroll = reading.unrolls();
        return this;
    }

    /** This input, about a recording with the given measures. */
    InputFile with(ReadSettings.MediaMeasures media) {
        settings = settings.withMedia(media);
        return this;
    }

    /** The measures of its first picture and its first sound, by which annotations may count. */
    ReadSettings.MediaMeasures measures() {
        Track.Video picture = null;
        Rational samples = null;
        for (Part.StreamInfo stream : recording == null
                ? List.<Part.StreamInfo>of()
                : recording.parts().get(0).streams()) {
            Track.Format format = stream.track() == null ? null : stream.track().format();
            if (picture == null && format instanceof Track.Video video) {
                picture = video;
            } else if (samples == null && format instanceof Track.Audio audio && audio.sampleRate() > 0) {
                samples = Rational.of(audio.sampleRate());
            }
        }
        return picture == null
                ? new ReadSettings.MediaMeasures(null, samples, 0, 0)
                : new ReadSettings.MediaMeasures(
                        picture.frameRate(), samples, picture.shownWidth(), picture.shownHeight());
    }

    /** The schedule, going by the files beside it; null unless this is SMIL. */
    @Nullable
    Presentation presentation() {
        try (InputOpener files = new InputOpener(problems)) {
            return presentation(new SmilFiles(folder(), new MediaFinder(files), false, problems));
        }
    }

    @Nullable
    Presentation presentation(SmilFiles files) {
        if (recording != null || !Smil.recognises(TextDecoder.decode(start(), new Problems()))) {
            return null;
        }
        Smil smil = Smil.read(bytes(), preferences, problems);
        files.reportMissing(smil.imageSources());
        return smil.schedule(files, problems);
    }

    private byte[] start() {
        return source.read(0, (int) Math.min(source.length(), START_BYTES));
    }

    private byte[] bytes() {
        TextDecoder.requireWithinLimit(source.length());
        return source.read(0, (int) source.length());
    }

    /** The folder that the document's relative paths start from. */
    Path folder() {
        Path parent = name.equals(InputOpener.STANDARD) || WebDownload.isWebAddress(name)
                ? null
                : Path.of(name).getParent();
        return parent == null ? Path.of("") : parent;
    }
}

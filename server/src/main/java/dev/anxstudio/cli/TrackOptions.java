package dev.anxstudio.cli;

import dev.anxstudio.annodex.Recording;
import dev.anxstudio.annotations.AnnotationFormat;
import dev.anxstudio.annotations.WriteOptions;
import dev.anxstudio.annotations.interchange.DefaultTracks;
import dev.anxstudio.annotations.interchange.TrackMixing;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.structure.TrackFilter;
import dev.anxstudio.io.Problems;
import java.util.List;
import picocli.CommandLine.Option;

/** The option that limits what is written to some tracks. */
final class TrackOptions {
    @Option(names = "--track", paramLabel = "NAME", description = "Keeps only this track. It can be repeated.")
    private List<String> names = List.of();

    boolean isGiven() {
        return !names.isEmpty();
    }

    List<String> names() {
        return names;
    }

    Document apply(Document document) {
        return isGiven() ? TrackFilter.only(document, names) : document;
    }

    Recording apply(Recording recording) {
        return isGiven() ? recording.withTracks(names) : recording;
    }

    /** Writes a document that {@link #apply} gave, with advice in the command line's words if tracks get mixed. */
    byte[] write(Document chosen, AnnotationFormat format, WriteOptions options, Problems problems) {
        boolean warned = !isGiven()
                && !format.holdsTracks()
                && TrackMixing.warn(chosen, format.label(), "choose with --track NAME", problems);
        return format.write(
                chosen, warned || isGiven() ? options.withTracks(DefaultTracks.all(chosen)) : options, problems);
    }
}

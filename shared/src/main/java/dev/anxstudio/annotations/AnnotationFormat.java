package dev.anxstudio.annotations;

import dev.anxstudio.annotations.format.FormatNames;
import dev.anxstudio.annotations.format.WritableFormat;
import dev.anxstudio.annotations.interchange.DefaultTracks;
import dev.anxstudio.annotations.interchange.Export;
import dev.anxstudio.annotations.interchange.Feature;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.structure.TrackFilter;
import dev.anxstudio.io.Problems;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** One kind of annotation file that can be written. */
public final class AnnotationFormat {
    private final WritableFormat format;
    private final FormatNames names;

    AnnotationFormat(WritableFormat format) {
        this.format = format;
        this.names = format.names();
    }

    /** The short name that selects it, such as {@code vtt}. */
    public String name() {
        return names.name();
    }

    /** What people call it, such as {@code WebVTT captions}. */
    public String label() {
        return names.label();
    }

    /** The usual extension, without a dot. */
    public String extension() {
        return names.extension();
    }

    /** The media type, without parameters. The text is always UTF-8. */
    public String contentType() {
        return names.contentType();
    }

    /** Whether it keeps tracks apart. A format that does not mixes the clips of all that it is given. */
    public boolean holdsTracks() {
        return format.features().contains(Feature.TRACKS);
    }

    /**
     * The names of the tracks that suit it: all if it holds tracks; for subtitles the captions, else the transcript
     * without what depends on it, in one language; for chapters, one track.
     */
    public List<String> defaultTracks(Document document) {
        return holdsTracks() ? DefaultTracks.all(document) : DefaultTracks.forList(document, format.purpose());
    }

    /** The bytes of a file. Each kind of thing that the format cannot hold is a warning. */
    public byte[] write(Document document, WriteOptions options, Problems problems) {
        Document chosen = options.tracks().isEmpty() ? document : TrackFilter.only(document, options.tracks());
        Export export =
                new Export(chosen, label(), options.mediaEnd(), options.mediaUri(), options.cmmlVersion(), problems);
        export.reportLosses(format.metaPrefix(), format.features());
        return format.write(export).getBytes(StandardCharsets.UTF_8);
    }

    boolean hasAlias(String alias) {
        return names.aliases().contains(alias);
    }

    @Override
    public String toString() {
        return names.name();
    }
}

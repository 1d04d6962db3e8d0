package dev.anxstudio.annotations;

import dev.anxstudio.annotations.format.FormatNames;
import dev.anxstudio.annotations.format.WritableFormat;
import dev.anxstudio.annotations.interchange.DefaultTracks;
import dev.anxstudio.annotations.interchange.Export;
import dev.anxstudio.annotations.interchange.Feature;
import dev.anxstudio.annotations.interchange.SpeakerTracks;
import dev.anxstudio.annotations.interchange.TrackMixing;
import dev.anxstudio.annotations.interchange.WordTracks;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.structure.TrackFilter;
import dev.anxstudio.io.Problems;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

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

    /**
     * The bytes of a file. Each kind of thing that the format cannot hold is a warning, and so is mixing tracks that
     * the options did not choose. Where it holds tracks but not the voices in captions, each voice gets a track.
     *
     * @throws dev.anxstudio.io.InputException if the options name a track that the document lacks
     */
    public byte[] write(Document document, WriteOptions options, Problems problems) {
        boolean chosen = !options.tracks().isEmpty();
        Document written = chosen ? TrackFilter.only(document, options.tracks()) : document;
        Set<Feature> unreported = new HashSet<>(format.features());
        if (holdsTracks()) {
            boolean holdsVoices = unreported.contains(Feature.CAPTION_DETAIL);
            written = holdsVoices ? written : SpeakerTracks.split(written, problems);
        } else {
            written = chosen ? written : WordTracks.without(written, label(), problems);
            if (chosen || TrackMixing.warn(written, label(), "choose the tracks to export", problems)) {
                unreported.add(Feature.TRACKS);
            }
        }
        Export export =
                new Export(written, label(), options.mediaEnd(), options.mediaUri(), options.cmmlVersion(), problems);
        export.reportLosses(format.metaPrefix(), unreported);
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

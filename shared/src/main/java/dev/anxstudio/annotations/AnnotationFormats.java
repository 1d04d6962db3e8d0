package dev.anxstudio.annotations;

import dev.anxstudio.annotations.audacity.AudacityLabels;
import dev.anxstudio.annotations.chapters.ChapterList;
import dev.anxstudio.annotations.csv.Csv;
import dev.anxstudio.annotations.eaf.Eaf;
import dev.anxstudio.annotations.interchange.Export;
import dev.anxstudio.annotations.srt.Srt;
import dev.anxstudio.annotations.textgrid.TextGrid;
import dev.anxstudio.annotations.webannotation.WebAnnotations;
import dev.anxstudio.annotations.webvtt.WebVtt;
import dev.anxstudio.cmml.Cmml;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Problems;
import dev.anxstudio.smil.Smil;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.TextDecoder;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the format for a file or a name. */
public final class AnnotationFormats {
    private static final List<AnnotationFormat> ALL = List.of(
            new AnnotationFormat("cmml", "CMML", "cmml", "text/x-cmml", AnnotationFormats::writeCmml),
            other("smil", "SMIL 1.0", "smil", "application/smil+xml", Smil::write),
            other("vtt", "WebVTT captions", "vtt", "text/vtt", WebVtt::writeCaptions),
            other("vtt-chapters", "WebVTT chapters", "chapters.vtt", "text/vtt", WebVtt::writeChapters),
            other("srt", "SubRip (SRT)", "srt", "application/x-subrip", Srt::write),
            other("eaf", "ELAN (EAF)", "eaf", "text/x-eaf+xml", Eaf::write),
            other("textgrid", "Praat TextGrid", "TextGrid", "text/plain", TextGrid::write),
            other("textgrid-short", "Praat short TextGrid", "short.TextGrid", "text/plain", TextGrid::writeShort),
            other("audacity", "Audacity labels", "txt", "text/plain", AudacityLabels::write),
            other("csv", "CSV", "csv", "text/csv", export -> Csv.write(export, ',')),
            other("tsv", "TSV", "tsv", "text/tab-separated-values", export -> Csv.write(export, '\t')),
            other("chapters", "Chapter list", "chapters.txt", "text/plain", ChapterList::write),
            other("jsonld", "Web Annotation", "jsonld", "application/ld+json", WebAnnotations::write));

    /** Further names and extensions, and the names that they stand for. */
    private static final Map<String, String> ALIASES = Map.of(
            "smi",
            "smil",
            "webvtt",
            "vtt",
            "elan",
            "eaf",
            "praat",
            "textgrid",
            "labels",
            "audacity",
            "chapters",
            "chapters",
            "json",
            "jsonld",
            "json-ld",
            "jsonld");

    private AnnotationFormats() {}

    /** Every format that can be written. */
    public static List<AnnotationFormat> all() {
        return ALL;
    }

    /** The format with a name or an extension, in any letter case; null if there is none. */
    public static @Nullable AnnotationFormat byName(String name) {
        AnnotationFormat named = named(Ascii.lower(name));
        return named != null ? named : byExtension(name);
    }

    /**
     * The format with an extension, which may come with its dot or its whole file name; else null. The longest wins, so
     * that {@code talk.chapters.vtt} is chapters.
     */
    public static @Nullable AnnotationFormat byExtension(String extension) {
        String name = "." + Ascii.lower(extension).replace('/', '.');
        AnnotationFormat found = null;
        for (AnnotationFormat format : ALL) {
            boolean longer = found == null
                    || format.extension().length() > found.extension().length();
            if (longer && name.endsWith("." + Ascii.lower(format.extension()))) {
                found = format;
            }
        }
        return found != null ? found : named(ALIASES.getOrDefault(name.substring(name.lastIndexOf('.') + 1), ""));
    }

    /**
     * Reads a file of any format, which is recognised by its content.
     *
     * @param fileName named in problems and errors, unless {@code problems} already names a file; may be empty
     * @throws InputException if it is of no known format, or nothing can be made of it
     */
    public static Document read(byte[] bytes, String fileName, Problems problems) {
        Problems named = problems.file().isEmpty() ? problems.inFile(fileName) : problems;
        try {
            return Recognition.read(TextDecoder.decode(bytes, named), fileName, named);
        } catch (InputException e) {
            throw e.inFile(named.file());
        }
    }

    private static @Nullable AnnotationFormat named(String name) {
        for (AnnotationFormat format : ALL) {
            if (format.name().equals(name)) {
                return format;
            }
        }
        return null;
    }

    private static String writeCmml(Document document, WriteOptions options, Problems problems) {
        return Cmml.write(document, options.cmmlVersion(), problems);
    }

    private static AnnotationFormat other(
            String name, String label, String extension, String contentType, Function<Export, String> writer) {
        return new AnnotationFormat(
                name,
                label,
                extension,
                contentType,
                (document, options, problems) ->
                        writer.apply(new Export(document, label, options.mediaEnd(), options.mediaUri(), problems)));
    }
}

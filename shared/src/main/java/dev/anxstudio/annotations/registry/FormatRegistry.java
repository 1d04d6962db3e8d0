package dev.anxstudio.annotations.registry;

import dev.anxstudio.annotations.ass.Ass;
import dev.anxstudio.annotations.audacity.AudacityLabels;
import dev.anxstudio.annotations.chapterfiles.CueSheet;
import dev.anxstudio.annotations.chapterfiles.FfmpegMetadata;
import dev.anxstudio.annotations.chapterfiles.MatroskaChapterXml;
import dev.anxstudio.annotations.chapterfiles.OgmChapters;
import dev.anxstudio.annotations.chapterfiles.PodcastChapters;
import dev.anxstudio.annotations.chapters.ChapterList;
import dev.anxstudio.annotations.cmml.CmmlFormat;
import dev.anxstudio.annotations.csv.Csv;
import dev.anxstudio.annotations.csv.ProgramTable;
import dev.anxstudio.annotations.csv.Tsv;
import dev.anxstudio.annotations.eaf.Eaf;
import dev.anxstudio.annotations.foreign.ForeignFormats;
import dev.anxstudio.annotations.format.FormatDescriptor;
import dev.anxstudio.annotations.format.FormatRecogniser;
import dev.anxstudio.annotations.format.ReadableFormat;
import dev.anxstudio.annotations.format.WritableFormat;
import dev.anxstudio.annotations.lrc.Lrc;
import dev.anxstudio.annotations.sbv.Sbv;
import dev.anxstudio.annotations.speech.NistTimeMarks;
import dev.anxstudio.annotations.speech.SpeechConsole;
import dev.anxstudio.annotations.speech.SpeechJson;
import dev.anxstudio.annotations.speech.WhisperCppJson;
import dev.anxstudio.annotations.srt.Srt;
import dev.anxstudio.annotations.textgrid.ShortTextGrid;
import dev.anxstudio.annotations.textgrid.TextGrid;
import dev.anxstudio.annotations.transcript.TimedTranscript;
import dev.anxstudio.annotations.ttml.Ttml;
import dev.anxstudio.annotations.webannotation.WebAnnotations;
import dev.anxstudio.annotations.webvtt.WebVtt;
import dev.anxstudio.annotations.webvtt.WebVttChapters;
import dev.anxstudio.annotations.xlsx.Xlsx;
import dev.anxstudio.smil.SmilFormat;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Every annotation format. Commands, menus and routes derive their lists from this one. */
public final class FormatRegistry {
    /** In the order of menus, which also settles ties in recognition. */
    private static final List<FormatDescriptor> ALL = List.of(
            new ForeignFormats(),
            new CmmlFormat(),
            new SmilFormat(),
            new WebVtt(),
            new WebVttChapters(),
            new SpeechConsole(),
            new Srt(),
            new Ass(),
            new Ttml(),
            new Sbv(),
            new Lrc(),
            new Eaf(),
            new TextGrid(),
            new ShortTextGrid(),
            new AudacityLabels(),
            new Xlsx(),
            new ProgramTable(),
            new Csv(),
            new Tsv(),
            new TimedTranscript(),
            new ChapterList(),
            new PodcastChapters(),
            new CueSheet(),
            new OgmChapters(),
            new FfmpegMetadata(),
            new MatroskaChapterXml(),
            new SpeechJson(),
            new WhisperCppJson(),
            new NistTimeMarks(),
            new WebAnnotations());

    private FormatRegistry() {}

    public static List<WritableFormat> writable() {
        List<WritableFormat> formats = new ArrayList<>();
        for (FormatDescriptor format : ALL) {
            if (format instanceof WritableFormat writable) {
                formats.add(writable);
            }
        }
        return formats;
    }

    public static List<ReadableFormat> readable() {
        List<ReadableFormat> formats = new ArrayList<>();
        for (FormatDescriptor format : ALL) {
            if (format instanceof ReadableFormat readable) {
                formats.add(readable);
            }
        }
        return formats;
    }

    /** Reads any format that can be read. */
    public static FormatRecogniser recogniser() {
        return new FormatRecogniser(readable().toArray(new ReadableFormat[0]));
    }

    /** The extensions under which a recording's annotations are looked for beside it, the preferred one first. */
    public static List<String> sidecarExtensions() {
        List<ReadableFormat> formats = readable();
        formats.sort(Comparator.comparingInt(format -> -format.sidecarPriority()));
        List<String> extensions = new ArrayList<>();
        for (ReadableFormat format : formats) {
            if (format.sidecarPriority() > 0) {
                extensions.add(format.names().extension());
            }
        }
        return extensions;
    }
}

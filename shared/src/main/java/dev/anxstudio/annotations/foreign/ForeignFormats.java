package dev.anxstudio.annotations.foreign;

import dev.anxstudio.annotations.format.Evidence;
import dev.anxstudio.annotations.format.FormatNames;
import dev.anxstudio.annotations.format.JsonInput;
import dev.anxstudio.annotations.format.ReadContext;
import dev.anxstudio.annotations.format.ReadableFormat;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Decimals;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.json.Json;
import dev.anxstudio.text.xml.XmlDocument;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Claims the files of formats that are not read, before a table or a chapter list can, and refuses them. */
public final class ForeignFormats implements ReadableFormat {
    private static final String FFMPEG = "convert it with: ffmpeg -i FILE out.srt";
    private static final String SUBTITLE_EDIT = "open it in Subtitle Edit and save it as SRT";
    private static final String PLAIN_TEXT = "save it as plain text, with a time at the start of each line";
    private static final String SPREADSHEET = "save it as CSV, or as .xlsx without a password";
    private static final String MARKERS = "export the markers from the editor as CSV";
    private static final String OWN_EXPORT = "export SRT or WebVTT from the service that made it";

    /** These are told without decoding the file. In each table, the first that fits is named. */
    private static final List<Foreign> BINARY = List.of(
            new Foreign(
                    "a PDF",
                    "copy its text into a plain text file, with a time at the start of each line",
                    magic(0, "%PDF-")),
            new Foreign("a Word document", PLAIN_TEXT, zipWith("word/document.xml")),
            new Foreign("a PowerPoint presentation", PLAIN_TEXT, zipWith("ppt/presentation.xml")),
            new Foreign("a binary Excel workbook (.xlsb)", SPREADSHEET, zipWith("xl/workbook.bin")),
            new Foreign("an OpenDocument spreadsheet", SPREADSHEET, zipWith("opendocument.spreadsheet")),
            new Foreign("an OpenDocument text", PLAIN_TEXT, zipWith("opendocument.text")),
            new Foreign("a Numbers or Pages document", "export it as CSV or plain text", zipWith("Index/Document.iwa")),
            new Foreign(
                    "an old Word document (.doc)",
                    PLAIN_TEXT,
                    compoundWith("WordDocument").or(compoundWith("").and(named(".doc")))),
            new Foreign("an old Excel workbook (.xls), or another Office file", SPREADSHEET, compoundWith("")),
            new Foreign("Rich Text (RTF)", PLAIN_TEXT, magic(0, "{\\rtf")),
            new Foreign(
                    "EBU STL",
                    SUBTITLE_EDIT,
                    magic(3, "STL2").or(magic(3, "STL3")).and(magic(8, ".01"))),
            new Foreign(
                    "Blu-ray's PGS (subtitles as pictures)",
                    SUBTITLE_EDIT,
                    magic(0, "PG").and(named(".sup"))),
            new Foreign(
                    "an Audacity project",
                    "export its labels from Audacity",
                    magic(0, "SQLite format").and(named(".aup3"))),
            new Foreign(
                    "a binary Praat file, such as a TextGrid",
                    "use \"Save as text file\" in Praat",
                    magic(0, "ooBinaryFile")),
            new Foreign("gzip", "unpack it first", magic(0, "\037\213")),
            new Foreign(
                    "a ZIP archive",
                    "unpack it first",
                    zipWith("").and(zipWith("xl/workbook.xml").negate())));

    private static final List<Foreign> TEXT = List.of(
            new Foreign(
                    "a CHAT transcript (CLAN)",
                    "import it into ELAN and save it as EAF",
                    begins("@UTF8").or(begins("@Begin")).or(begins("@Font:"))),
            new Foreign("Toolbox text", "import it into ELAN and save it as EAF", begins("\\_sh ")),
            new Foreign("an edit decision list (EDL)", MARKERS, ForeignFormats::isEditList),
            new Foreign("a Scenarist caption file (SCC)", FFMPEG, begins("Scenarist_SCC")),
            new Foreign("a MacCaption file (MCC)", SUBTITLE_EDIT, begins("File Format=MacCaption")),
            new Foreign(
                    "MicroDVD",
                    "convert it, with the video's frame rate: ffmpeg -subfps 25 -i FILE out.srt",
                    twoNumbersIn('{', '}')),
            new Foreign("MPL2", FFMPEG, twoNumbersIn('[', ']')),
            new Foreign("VobSub (subtitles as pictures)", SUBTITLE_EDIT, begins("# VobSub index")),
            new Foreign("Spruce STL", SUBTITLE_EDIT, begins("$Font").or(begins("//Font"))),
            new Foreign(
                    "a playlist (M3U)",
                    "give the files that it lists; WebVTT segments can be joined into one",
                    begins("#EXTM3U")),
            new Foreign("a NIST segment list (STM)", "save its starts, ends and texts as CSV", named(".stm")),
            new Foreign(
                    "an HTK label file",
                    "save them as CSV, with times in seconds",
                    begins("#!MLF!#").or(ForeignFormats::isHtkLabels)),
            new Foreign(
                    "a TIMIT label file",
                    "save them as CSV, with times in seconds",
                    named(".phn").or(named(".wrd"))),
            new Foreign("SAMI", FFMPEG, root("sami")),
            new Foreign(
                    "YouTube's timed text",
                    "download the captions as WebVTT",
                    root("timedtext").or(root("transcript")).or(jsonWith("wireMagic"))),
            new Foreign("a Transcriber file", "import it into ELAN and save it as EAF", root("trans")),
            new Foreign(
                    "an EXMARaLDA transcription",
                    "export it from the Partitur-Editor as EAF",
                    root("basic-transcription")),
            new Foreign(
                    "a FLEx interlinear text",
                    "import it into ELAN and save it as EAF",
                    root("document").and(file -> file.text().contains("<interlinear-text"))),
            new Foreign("a TEI document", "convert it to EAF, as TEICORPO does", root("tei")),
            new Foreign(
                    "an ANVIL annotation",
                    "export it from ANVIL as a table",
                    root("annotation").and(named(".anvil"))),
            new Foreign("ELAN's preferences", "give the .eaf file beside it", root("preferences")),
            new Foreign(
                    "a Final Cut Pro or Premiere project",
                    "export its captions as SRT",
                    root("fcpxml").or(root("xmeml"))),
            new Foreign(
                    "an Audacity project",
                    "export its labels from Audacity",
                    root("project").and(named(".aup"))),
            new Foreign("an Excel 2003 XML workbook", SPREADSHEET, root("workbook")),
            new Foreign(
                    "a BORIS project",
                    "export its aggregated events from BORIS as TSV or CSV",
                    jsonWith("behaviors_conf").or(jsonWith("project_format_version"))),
            new Foreign(
                    "a Label Studio export",
                    "save its regions as CSV with the columns start, end and text",
                    json(root -> JsonInput.first(JsonInput.first(root).get("annotations"))
                            .has("result"))),
            new Foreign(
                    "Amazon Transcribe's JSON",
                    OWN_EXPORT,
                    json(root -> root.get("results").has("transcripts"))),
            new Foreign(
                    "Deepgram's JSON",
                    OWN_EXPORT,
                    json(root -> root.get("results").has("channels"))),
            new Foreign("AssemblyAI's JSON", OWN_EXPORT, jsonWith("audio_url")),
            new Foreign(
                    "a transcript without times",
                    "ask the recogniser for verbose_json, SRT or WebVTT",
                    json(root -> root.get("text").isString()
                            && root.members().keySet().stream()
                                    .allMatch(List.of("text", "usage", "language")::contains))));

    private static final Foreign OTHER_JSON = new Foreign(
            "JSON of an unknown kind",
            "save it as CSV with the columns start, end and text (of JSON, Whisper's, podcast chapters and Web Annotations are read)",
            file -> !file.json().isNull());

    /** {@code name} completes "this is ...". */
    private record Foreign(String name, String wayOut, Predicate<ReadContext> test) {}

    @Override
    public FormatNames names() {
        return new FormatNames("foreign", "A format that is not read", "", "application/octet-stream", List.of());
    }

    @Override
    public boolean recognisesBytes(ReadContext file) {
        return find(BINARY, file) != null;
    }

    /** JSON is of an unknown kind only once every reader has been asked for its signature. */
    @Override
    public boolean recognises(ReadContext file, Evidence evidence) {
        return evidence == Evidence.SIGNATURE
                ? find(TEXT, file) != null
                : evidence == Evidence.EXTENSION_AND_SYNTAX && OTHER_JSON.test.test(file);
    }

    @Override
    public Document read(ReadContext file) {
        Foreign format = Objects.requireNonNullElse(find(recognisesBytes(file) ? BINARY : TEXT, file), OTHER_JSON);
        throw InputException.unsupported(
                Location.NONE, "this is " + format.name + ", a format that is not read; " + format.wayOut);
    }

    private static @Nullable Foreign find(List<Foreign> table, ReadContext file) {
        for (Foreign format : table) {
            if (format.test.test(file)) {
                return format;
            }
        }
        return null;
    }

    private static Predicate<ReadContext> named(String extension) {
        return file -> file.name().endsWith(extension);
    }

    private static Predicate<ReadContext> magic(int offset, String bytes) {
        return file -> hasAt(file.bytes(), offset, bytes, 1);
    }

    private static Predicate<ReadContext> zipWith(String entry) {
        return magic(0, "PK\3\4").and(file -> has(file.bytes(), entry, 1));
    }

    /** Microsoft's compound files name their streams in UTF-16. */
    private static Predicate<ReadContext> compoundWith(String stream) {
        return magic(0, "\320\317\021\340").and(file -> has(file.bytes(), stream, 2));
    }

    private static boolean has(byte[] bytes, String wanted, int stride) {
        for (int i = 0; i < bytes.length; i++) {
            if (hasAt(bytes, i, wanted, stride)) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasAt(byte[] bytes, int offset, String wanted, int stride) {
        for (int i = 0; i < wanted.length(); i++) {
            int index = offset + i * stride;
            if (index >= bytes.length || bytes[index] != (byte) wanted.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    private static Predicate<ReadContext> begins(String start) {
        return file -> file.firstLine().startsWith(start);
    }

    private static Predicate<ReadContext> root(String name) {
        return file -> XmlDocument.rootName(file.text()).equals(name);
    }

    private static Predicate<ReadContext> json(Predicate<Json> test) {
        return file -> test.test(file.json());
    }

    private static Predicate<ReadContext> jsonWith(String member) {
        return json(root -> root.has(member));
    }

    /** Such as <code>{25}{80}Text</code>; the second number may be missing. */
    private static Predicate<ReadContext> twoNumbersIn(char open, char close) {
        return begins("" + open).and(file -> {
            String line = file.firstLine();
            int first = Ascii.digitsEnd(line, 1);
            return first > 1
                    && line.startsWith("" + close + open, first)
                    && line.startsWith("" + close, Ascii.digitsEnd(line, first + 2));
        });
    }

    /** An event is a number, a reel, a channel, a kind of cut and four timecodes. */
    private static boolean isEditList(ReadContext file) {
        boolean headed = begins("TITLE:").test(file);
        return begins("FCM:").test(file)
                || ((headed || begins("0").test(file))
                        && file.firstLines().stream().limit(headed ? 4 : 1).anyMatch(line -> {
                            List<String> words = Strings.words(line);
                            return line.startsWith("FCM:")
                                    || (words.size() >= 8
                                            && Ascii.isDigits(words.get(0))
                                            && List.of("C", "D").contains(words.get(3))
                                            && Strings.count(line.replace(';', ':'), ':') >= 12);
                        }));
    }

    /** They count in units of 100 ns, where other {@code .lab} files have seconds. */
    private static boolean isHtkLabels(ReadContext file) {
        List<String> words = file.name().endsWith(".lab") ? Strings.words(file.firstLine()) : List.of();
        return words.size() > 2 && Ascii.isDigits(words.get(0)) && Decimals.count(words.get(1)) >= 100_000;
    }
}

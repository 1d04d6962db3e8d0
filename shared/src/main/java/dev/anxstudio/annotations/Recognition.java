package dev.anxstudio.annotations;

import dev.anxstudio.annotations.audacity.AudacityLabels;
import dev.anxstudio.annotations.chapters.ChapterList;
import dev.anxstudio.annotations.csv.Csv;
import dev.anxstudio.annotations.eaf.Eaf;
import dev.anxstudio.annotations.srt.Srt;
import dev.anxstudio.annotations.textgrid.TextGrid;
import dev.anxstudio.annotations.webvtt.WebVtt;
import dev.anxstudio.cmml.Cmml;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.smil.Smil;
import dev.anxstudio.smil.SmilResources;
import dev.anxstudio.smil.SwitchPreferences;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.xml.XmlDocument;
import java.util.List;

/** Tells formats apart by their content. The file's name only settles what the content leaves open. */
final class Recognition {
    private static final int LINES_SEARCHED = 40;
    private static final int CHARACTERS_SEARCHED = 20_000;

    /** A text that was pasted together may have a few; binary data has many. */
    private static final int STRAY_NULS = 4;

    private Recognition() {}

    static Document read(String text, String fileName, Problems problems) {
        String name =
                Ascii.lower(fileName.substring(Math.max(fileName.lastIndexOf('/'), fileName.lastIndexOf('\\')) + 1));
        List<String> lines = firstLines(text);
        if (Cmml.recognises(text)) {
            return Cmml.read(text, problems);
        } else if (Smil.recognises(text)) {
            return Smil.toDocument(
                    Smil.read(text, SwitchPreferences.DEFAULT, problems).schedule(SmilResources.NONE, problems),
                    problems);
        } else if (Eaf.recognises(text)) {
            return Eaf.read(text, problems);
        } else if (TextGrid.recognises(lines)) {
            return TextGrid.read(text, problems);
        } else if (WebVtt.recognises(text) || (name.endsWith(".vtt") && Srt.recognises(lines))) {
            return WebVtt.read(text, name.contains("chapters"), problems);
        }
        refuseOtherKinds(text, lines);
        if (Srt.recognises(lines.subList(0, Math.min(lines.size(), 2)))) {
            return Srt.read(text, problems);
        } else if (Csv.hasHeadings(text) && !name.endsWith(".srt")) {
            return Csv.read(text, problems);
        } else if (Srt.recognises(lines) || name.endsWith(".srt")) {
            return Srt.read(text, problems);
        } else if (AudacityLabels.recognises(lines) && !name.endsWith(".csv")) {
            return AudacityLabels.read(text, problems);
        } else if (name.endsWith(".csv") || name.endsWith(".tsv") || Csv.hasTimedRows(text)) {
            return Csv.read(text, problems);
        } else if (ChapterList.recognises(lines)) {
            return ChapterList.read(text, problems);
        }
        throw InputException.unsupported(
                Location.at(1, 1),
                "this is not CMML, SMIL, WebVTT, SRT, EAF, a TextGrid, Audacity labels, a table or a chapter list;"
                        + " it begins with " + Strings.quote(lines.get(0)));
    }

    private static void refuseOtherKinds(String text, List<String> lines) {
        String root = XmlDocument.rootName(text);
        if (lines.isEmpty()) {
            throw InputException.malformed(Location.NONE, "the file is empty");
        } else if (lines.get(0).indexOf('\0') >= 0 || Strings.count(String.join("", lines), '\0') > STRAY_NULS) {
            throw InputException.unsupported(Location.NONE, "this is neither text nor media of a known kind");
        } else if (!root.isEmpty()) {
            throw InputException.unsupported(
                    Location.at(1, 1), "this is markup with the root <" + root + ">, not CMML, SMIL or EAF");
        } else if (lines.get(0).trim().startsWith("{")) {
            throw InputException.unsupported(
                    Location.at(1, 1), "this looks like JSON; Web Annotations are only written");
        }
    }

    /** The first lines that are not blank. */
    private static List<String> firstLines(String text) {
        int start = Ascii.spaceEnd(text, 0);
        List<String> lines =
                Strings.split(text.substring(start, Math.min(text.length(), start + CHARACTERS_SEARCHED)), '\n');
        lines.removeIf(Strings::isBlank);
        return lines.subList(0, Math.min(lines.size(), LINES_SEARCHED));
    }
}

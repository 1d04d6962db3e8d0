package dev.anxstudio.annotations.chapterfiles;

import dev.anxstudio.annotations.format.Evidence;
import dev.anxstudio.annotations.format.FormatNames;
import dev.anxstudio.annotations.format.ReadContext;
import dev.anxstudio.annotations.format.ReadableFormat;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.text.xml.XmlDocument;
import dev.anxstudio.text.xml.XmlElement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the XML chapters of MKVToolNix. Further editions, and chapters within chapters, get tracks of their own. */
public final class MatroskaChapterXml implements ReadableFormat {
    @Override
    public FormatNames names() {
        return new FormatNames("matroska-xml", "Matroska chapters", "xml", "application/xml", List.of());
    }

    @Override
    public boolean recognises(ReadContext file, Evidence evidence) {
        return evidence == Evidence.SIGNATURE
                && XmlDocument.rootName(file.text()).equals("chapters")
                && file.text().contains("<EditionEntry");
    }

    @Override
    public Document read(ReadContext file) {
        ChapterCollector chapters = new ChapterCollector(file.problems());
        int editions = 0;
        for (XmlElement root : XmlDocument.parse(file.text(), (open, next) -> false, file.problems())
                .top()
                .elements()) {
            for (XmlElement edition : root.elements("editionentry")) {
                editions++;
                add(edition, editions == 1 ? Clip.DEFAULT_TRACK : "edition " + editions, chapters);
            }
        }
        return chapters.document(Map.of());
    }

    private static void add(XmlElement parent, String track, ChapterCollector chapters) {
        for (XmlElement atom : parent.elements("chapteratom")) {
            Map<String, String> values = new LinkedHashMap<>();
            for (XmlElement display : atom.elements("chapterdisplay")) {
                String name = values.isEmpty() ? ChapterCollector.TITLE : "title." + text(display, "chapterlanguage");
                values.merge(name, text(display, "chapterstring"), (one, other) -> one + "; " + other);
            }
            if (text(atom, "chapterflaghidden").equals("1")
                    || text(atom, "chapterflagenabled").equals("0")) {
                values.put("toc", "false");
            }
            chapters.add(track, text(atom, "chaptertimestart"), text(atom, "chaptertimeend"), values, atom.location());
            add(atom, track.equals(Clip.DEFAULT_TRACK) ? "sections" : track + " sections", chapters);
        }
    }

    private static String text(XmlElement parent, String name) {
        XmlElement child = parent.first(name);
        return child == null ? "" : child.text().trimmed();
    }
}

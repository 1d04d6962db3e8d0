package dev.anxstudio.matroska;

import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Chapter;
import dev.anxstudio.media.Chapters;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.List;

/** The chapters of a file's default edition, without those that are nested in them or hidden. */
final class MatroskaChapters {
    private MatroskaChapters() {}

    static List<Chapter> read(Element element, Problems problems) {
        List<Chapter> chapters = new ArrayList<>();
        try {
            Element chosen = null;
            for (Element edition : element.children(Id.EDITION_ENTRY)) {
                if (chosen == null || edition.unsigned(Id.EDITION_FLAG_DEFAULT, 0) != 0) {
                    chosen = edition;
                }
            }
            for (Element atom : chosen == null ? List.<Element>of() : chosen.children(Id.CHAPTER_ATOM)) {
                Element display = atom.find(Id.CHAPTER_DISPLAY);
                if (atom.unsigned(Id.CHAPTER_FLAG_HIDDEN, 0) == 0) {
                    Chapters.add(
                            chapters,
                            Rational.of(atom.unsigned(Id.CHAPTER_TIME_START, 0), HeaderElements.NANOSECONDS),
                            Rational.of(atom.unsigned(Id.CHAPTER_TIME_END, 0), HeaderElements.NANOSECONDS),
                            display == null ? "" : display.text(Id.CHAP_STRING));
                }
            }
        } catch (InputException e) {
            Chapters.damaged(e, problems);
        }
        return Chapters.inOrder(chapters);
    }

    /** The children of the {@code Chapters} element. */
    static EbmlWriter write(List<Chapter> chapters, Rational duration) {
        EbmlWriter atoms = new EbmlWriter();
        for (int i = 0; i < chapters.size(); i++) {
            Chapter chapter = chapters.get(i);
            EbmlWriter atom = new EbmlWriter()
                    .unsigned(Id.CHAPTER_UID, i + 1)
                    .unsigned(Id.CHAPTER_TIME_START, chapter.start().toTicks(HeaderElements.NANOSECONDS))
                    .unsigned(
                            Id.CHAPTER_TIME_END,
                            Chapters.end(chapters, i, duration).toTicks(HeaderElements.NANOSECONDS))
                    .master(Id.CHAPTER_DISPLAY, new EbmlWriter().text(Id.CHAP_STRING, chapter.title()));
            atoms.master(Id.CHAPTER_ATOM, atom);
        }
        return new EbmlWriter().master(Id.EDITION_ENTRY, atoms);
    }
}

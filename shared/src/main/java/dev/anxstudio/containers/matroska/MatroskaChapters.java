package dev.anxstudio.containers.matroska;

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

    static List<Chapter> read(EbmlElement element, Problems problems) {
        List<Chapter> chapters = new ArrayList<>();
        try {
            EbmlElement chosen = null;
            for (EbmlElement edition : element.children(EbmlId.EDITION_ENTRY)) {
                if (chosen == null || edition.unsigned(EbmlId.EDITION_FLAG_DEFAULT, 0) != 0) {
                    chosen = edition;
                }
            }
            for (EbmlElement atom : chosen == null ? List.<EbmlElement>of() : chosen.children(EbmlId.CHAPTER_ATOM)) {
                EbmlElement display = atom.find(EbmlId.CHAPTER_DISPLAY);
                if (atom.unsigned(EbmlId.CHAPTER_FLAG_HIDDEN, 0) == 0) {
                    Chapters.add(
                            chapters,
                            Rational.of(atom.unsigned(EbmlId.CHAPTER_TIME_START, 0), HeaderElements.NANOSECONDS),
                            Rational.of(atom.unsigned(EbmlId.CHAPTER_TIME_END, 0), HeaderElements.NANOSECONDS),
                            display == null ? "" : display.text(EbmlId.CHAP_STRING));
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
                    .unsigned(EbmlId.CHAPTER_UID, i + 1)
                    .unsigned(EbmlId.CHAPTER_TIME_START, chapter.start().toTicks(HeaderElements.NANOSECONDS))
                    .unsigned(
                            EbmlId.CHAPTER_TIME_END,
                            Chapters.end(chapters, i, duration).toTicks(HeaderElements.NANOSECONDS))
                    .master(EbmlId.CHAPTER_DISPLAY, new EbmlWriter().text(EbmlId.CHAP_STRING, chapter.title()));
            atoms.master(EbmlId.CHAPTER_ATOM, atom);
        }
        return new EbmlWriter().master(EbmlId.EDITION_ENTRY, atoms);
    }
}

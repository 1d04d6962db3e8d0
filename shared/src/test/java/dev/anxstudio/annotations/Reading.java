package dev.anxstudio.annotations;

import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Schedule;
import dev.anxstudio.io.Problem;
import dev.anxstudio.io.Problems;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** What reading a text gave, in a form that is easy to compare. */
record Reading(Document document, Problems problems) {
    static Reading of(String text) {
        return of(text.getBytes(StandardCharsets.UTF_8));
    }

    static Reading of(byte[] bytes) {
        Problems problems = new Problems();
        return new Reading(AnnotationFormats.read(bytes, "", problems), problems);
    }

    static String write(Document document, String format, Problems problems) {
        byte[] bytes = AnnotationFormats.byName(format).write(document, WriteOptions.DEFAULT, problems);
        return new String(bytes, StandardCharsets.UTF_8);
    }

    String as(String format) {
        return write(document, format, problems);
    }

    List<String> clips() {
        return summary(document);
    }

    /** A line for each clip, in order of time: {@code track start-end text}, without the default track's name. */
    static List<String> summary(Document document) {
        return Schedule.of(document).entries().stream()
                .map(Schedule.Entry::clip)
                .map(clip -> (clip.track().equals(Clip.DEFAULT_TRACK) ? "" : clip.track() + " ")
                        + clip.start().value().toDecimal(9) + "-"
                        + (clip.end() == null ? "" : clip.end().value().toDecimal(9)) + " " + clip.text())
                .toList();
    }

    List<String> messages() {
        return problems.list().stream().map(Problem::toString).toList();
    }
}

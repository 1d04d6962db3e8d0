package dev.anxstudio.server.project.collection;

import dev.anxstudio.annotations.AnnotationFormat;
import dev.anxstudio.annotations.WriteOptions;
import dev.anxstudio.annotations.csv.CsvRows;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.edit.Project;
import dev.anxstudio.edit.item.Comment;
import dev.anxstudio.edit.item.CommentThread;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problem;
import dev.anxstudio.io.Problems;
import dev.anxstudio.server.project.log.LogRegistry;
import dev.anxstudio.server.project.media.MediaLibrary;
import dev.anxstudio.text.Strings;
import dev.anxstudio.time.Timestamp;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** Writes projects' annotations as one ZIP, with only one project in memory at a time. */
final class CollectionArchive {
    private static final String CONTENTS = "contents.csv";
    private static final String NOTE = "README.txt";
    private static final String COMMENTS = ".comments.csv";

    /** Tells spreadsheets that a table is in UTF-8. */
    private static final String BYTE_ORDER_MARK = Character.toString(0xFEFF);

    private final LogRegistry logs;
    private final MediaLibrary media;
    private final AnnotationFormat format;
    private final ZipOutputStream zip;
    private final ArchiveNames names = new ArchiveNames(List.of(CONTENTS, NOTE));
    private final StringBuilder contents = table("Title", "Project", "Annotations", "Comments");
    private final StringBuilder losses = new StringBuilder();

    CollectionArchive(LogRegistry logs, MediaLibrary media, AnnotationFormat format, OutputStream out) {
        this.logs = logs;
        this.media = media;
        this.format = format;
        this.zip = new ZipOutputStream(new BufferedOutputStream(out));
    }

    /** {@code readable} is asked at each project's turn, since access can end while a long download runs. */
    void write(List<CollectionStore.TitledProject> projects, Predicate<String> readable) throws IOException {
        for (CollectionStore.TitledProject project : projects) {
            if (readable.test(project.id())) {
                add(project, logs.of(project.id()).current().project());
            } else {
                note(
                        project.title(),
                        List.of("left out: it was moved or deleted during the download, or your access ended"));
            }
        }
        put(CONTENTS, contents.toString());
        put(
                NOTE,
                "The annotations of each project, as " + format.label() + ", without the media.\n"
                        + "A project's comments are beside it, in NAME" + COMMENTS + ". " + CONTENTS
                        + " lists all files.\n\n"
                        + (losses.isEmpty()
                                ? "The format held everything.\n"
                                : "What the files do not hold:\n" + losses));
        zip.finish();
        zip.flush();
    }

    private void add(CollectionStore.TitledProject entry, Project project) throws IOException {
        String suffix = "." + format.extension();
        String stem = names.claim(entry.title(), List.of(suffix, COMMENTS));
        Problems problems = new Problems();
        byte[] file = annotations(entry.id(), project.document(), problems);
        if (file != null) {
            put(stem + suffix, file);
        }
        boolean commented = !project.comments().isEmpty();
        if (commented) {
            put(stem + COMMENTS, comments(project));
        }
        if (!project.conflicts().isEmpty()) {
            problems.warn(
                    Location.NONE, "the other versions of conflicting edits, which wait for a choice, are left out");
        }
        contents.append(CsvRows.line(List.of(
                entry.title(), entry.id(), file == null ? "" : stem + suffix, commented ? stem + COMMENTS : "")));
        note(stem + suffix, problems.list().stream().map(Problem::message).toList());
    }

    /** Null if the format cannot hold this document at all. */
    private byte @Nullable [] annotations(String project, Document document, Problems problems) {
        try {
            return format.write(
                    document, WriteOptions.DEFAULT.withMediaEnd(media.mediaEnd(project, document)), problems);
        } catch (InputException e) {
            problems.warn(Location.NONE, "not written: " + e.getMessage());
            return null;
        }
    }

    private static String comments(Project project) {
        StringBuilder rows = table("Thread", "Seconds", "Track", "Clip", "Author", "Written", "Resolved", "Comment");
        int number = 0;
        for (CommentThread thread : project.threads()) {
            number++;
            Comment first = thread.first();
            Clip clip = project.clip(first.clip());
            Timestamp time = clip == null ? first.time() : clip.start();
            String seconds = time == null
                    ? ""
                    : project.document().timeline().seconds(time).toDecimal(3);
            for (Comment comment :
                    Stream.concat(Stream.of(first), thread.replies().stream()).toList()) {
                rows.append(CsvRows.line(List.of(
                        String.valueOf(number),
                        seconds,
                        clip == null ? "" : clip.track(),
                        clip == null ? "" : clip.text(),
                        comment.author().name(),
                        Instant.ofEpochMilli(comment.created()).toString(),
                        first.resolved() ? "yes" : "no",
                        comment.text())));
            }
        }
        return rows.toString();
    }

    private static StringBuilder table(String... headings) {
        return new StringBuilder(BYTE_ORDER_MARK).append(CsvRows.line(List.of(headings)));
    }

    private void note(String subject, List<String> lines) {
        if (!lines.isEmpty()) {
            losses.append('\n').append(subject).append('\n');
            lines.forEach(
                    line -> losses.append("  - ").append(Strings.oneLine(line)).append('\n'));
        }
    }

    private void put(String name, String text) throws IOException {
        put(name, text.getBytes(StandardCharsets.UTF_8));
    }

    private void put(String name, byte[] bytes) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(bytes);
        zip.closeEntry();
    }
}

package dev.anxstudio.client.worker.playback;

import dev.anxstudio.annodex.Recording;
import dev.anxstudio.annotations.format.ReadContext;
import dev.anxstudio.client.browser.Promise;
import dev.anxstudio.cmml.Cmml;
import dev.anxstudio.document.Document;

/** The entry point of {@code anx-notes.js}, which reads CMML, as a file or inside Annodex. */
public final class AnnotationsWorkerMain {
    private AnnotationsWorkerMain() {}

    public static void main(String[] args) {
        AnnotationsJob.listen(AnnotationsWorkerMain::document);
    }

    private static Promise<Document> document(OpenedFile input) {
        FileKind kind = FileKind.of(input.bytes().readUpTo(0, FileKind.BYTES_NEEDED));
        if (kind == FileKind.OGG) {
            return AnnotationsJob.withClipsFetched(input, Recording::openOgg).map(recording -> {
                Document document = recording.cmmlDocument();
                if (document == null) {
                    throw AnnotationsJob.otherFormat();
                }
                return document;
            });
        }
        if (kind == FileKind.CMML) {
            ReadContext file = AnnotationsJob.textFile(input);
            if (Cmml.recognises(file.text())) {
                return Promise.done(Cmml.read(file.text(), file.problems()));
            }
        }
        throw AnnotationsJob.otherFormat();
    }
}

package dev.anxstudio.annodex;

import dev.anxstudio.annodex.embedded.EmbeddedClips;
import dev.anxstudio.annodex.embedded.HeadTags;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Chapter;
import dev.anxstudio.ogg.skeleton.MessageHeaders;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timeline;
import java.util.ArrayList;
import java.util.List;

/** The document of a recording that has no CMML stream: what its container says of it. */
final class OwnDocument {
    private OwnDocument() {}

    /** Its tags as the head, and its chapters as clips. */
    static Document fromHeaders(Timeline timeline, List<Part> parts, Problems problems) {
        List<Chapter> chapters = new ArrayList<>();
        for (Part part : parts) {
            for (Chapter chapter : part.content().chapters()) {
                Rational end = chapter.end();
                chapters.add(new Chapter(
                        chapter.start().plus(part.origin()),
                        end == null ? null : end.plus(part.origin()),
                        chapter.title()));
            }
        }
        Document empty = Document.EMPTY.withStream(AnnotationExtractor.streamOf(timeline, MessageHeaders.NONE));
        return EmbeddedClips.withChapters(
                HeadTags.filled(empty, parts.get(0).content().tags()), chapters, problems);
    }

    /** The same, with its subtitles. */
    static Document whole(Timeline timeline, List<Part> parts, Problems problems) {
        return EmbeddedClips.withSubtitles(
                fromHeaders(timeline, parts, problems), parts.get(0).content().textTracks(), problems);
    }

    /** The document to build with: its head filled from the first import's tags. Warns of the clips that it replaces. */
    static Document replacedBy(Document document, List<OutputSegment> segments, Problems problems) {
        warnOfReplaced(document, segments, problems);
        return segments.isEmpty()
                ? document
                : HeadTags.filled(
                        document, segments.get(0).selection().part().content().tags());
    }

    static void warnOfReplaced(Document document, List<OutputSegment> segments, Problems problems) {
        for (OutputSegment segment : segments) {
            Part part = segment.selection().part();
            if (part.content().annotations(problems).isEmpty()) {
                Document own = whole(Timeline.DEFAULT, List.of(part), new Problems());
                EmbeddedClips.warnOfReplaced(own, document, problems.inFile(segment.name()));
            }
        }
    }
}

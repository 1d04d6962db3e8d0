package dev.anxstudio.cmml;

import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Head;
import dev.anxstudio.document.Import;
import dev.anxstudio.document.Stream;
import dev.anxstudio.text.xml.XmlWriter;
import dev.anxstudio.time.Timeline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Writes the root, the stream and the head. */
final class CmmlWriter {
    private final VersionedWriter markup;
    private final boolean firstVersion;

    CmmlWriter(VersionedWriter markup) {
        this.markup = markup;
        this.firstVersion = markup.version() == CmmlVersion.V1_0;
    }

    static String preamble(String root, String dtd) {
        return XmlWriter.DECLARATION + "\n<!DOCTYPE " + root + " SYSTEM \"" + dtd + "\">\n";
    }

    void document(Document document) {
        openRoot(document);
        stream(document.stream());
        head(document);
        ClipWriter clips = new ClipWriter(markup);
        for (Clip clip : inOrder(document)) {
            clips.timed(clip);
        }
        markup.close();
    }

    /** Other readers expect clips in order of time. Clock times without {@code utc} have no such order. */
    private static List<Clip> inOrder(Document document) {
        Timeline timeline = document.timeline();
        List<Clip> clips = new ArrayList<>(document.clips());
        for (Clip clip : clips) {
            if (!timeline.canPlace(clip.start())) {
                return clips;
            }
        }
        clips.sort(Comparator.comparing(clip -> timeline.seconds(clip.start())));
        return clips;
    }

    void openRoot(Document document) {
        Attributes attributes = document.attributes();
        markup.open("cmml", firstVersion ? attributes.withLang("").withDir("") : attributes)
                .granulerate(document.granulerate());
    }

    private void stream(Stream stream) {
        if (stream.equals(Stream.NONE)) {
            return;
        }
        boolean timebase = firstVersion || markup.version() == CmmlVersion.V2_0;
        markup.open("stream", Attributes.NONE.withId(stream.id()))
                .time(timebase ? "timebase" : "basetime", stream.basetime())
                .put("utc", stream.utc() == null ? "" : stream.utc().bareText());
        for (Import source : stream.imports()) {
            String name = firstVersion ? "media" : "import";
            markup.open(name, source.attributes())
                    .put(firstVersion ? "location" : "src", source.src())
                    .put(firstVersion ? "mimetype" : "contenttype", source.contentType())
                    .granulerate(source.granulerate())
                    .time("start", source.start())
                    .time("end", source.end());
            for (Import.Param param : markup.fitting(name, "param", source.params())) {
                markup.open("param", Attributes.NONE.withId(param.id()))
                        .put("name", param.name())
                        .put("value", param.value())
                        .close();
            }
            markup.close();
        }
        markup.close();
    }

    void head(Document document) {
        Head head = document.head();
        markup.open("head", head.attributes()).put("profile", head.profile());
        if (firstVersion) {
            markup.put("defltlang", document.attributes().lang())
                    .put("defltdir", document.attributes().dir());
        }
        markup.open("title", head.title().attributes())
                .text(head.title().text())
                .close();
        Head.Base base = head.base();
        if (base != null) {
            markup.open("base", Attributes.NONE.withId(base.id()))
                    .put("href", base.href())
                    .close();
        }
        markup.metas(head.metas());
        for (Head.Link link : markup.fitting("head", "link", head.links())) {
            markup.open("link", link.attributes())
                    .put("href", link.href())
                    .put("type", link.type())
                    .put("rel", link.rel())
                    .put("rev", link.rev())
                    .put("media", link.media())
                    .close();
        }
        markup.styles("head", head.styles());
        markup.close();
    }
}

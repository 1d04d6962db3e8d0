package dev.anxstudio.cmml;

import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Head;
import dev.anxstudio.document.Import;
import dev.anxstudio.document.Stream;
import dev.anxstudio.document.structure.ParentLinks;
import dev.anxstudio.text.xml.XmlWriter;
import dev.anxstudio.time.Timeline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Writes the root, the stream and the head. */
final class CmmlWriter {
    private final VersionedWriter out;
    private final boolean firstVersion;

    CmmlWriter(VersionedWriter out) {
        this.out = out;
        this.firstVersion = out.version() == CmmlVersion.V1_0;
    }

    static String preamble(String root, String dtd) {
        return XmlWriter.DECLARATION + "\n<!DOCTYPE " + root + " SYSTEM \"" + dtd + "\">\n";
    }

    void document(Document document) {
        openRoot(document);
        stream(document.stream());
        head(document);
        ClipWriter clips = new ClipWriter(out);
        for (Clip clip : inOrder(ParentLinks.stated(document))) {
            clips.timed(clip);
        }
        out.close();
    }

    /** Other readers expect clips in order of time. Clock times without {@code utc} have no such order. */
    static List<Clip> inOrder(Document document) {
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
        out.open("cmml", firstVersion ? attributes.withLang("").withDir("") : attributes)
                .granulerate(document.granulerate());
    }

    private void stream(Stream stream) {
        if (stream.equals(Stream.NONE)) {
            return;
        }
        boolean timebase = firstVersion || out.version() == CmmlVersion.V2_0;
        out.open("stream", Attributes.NONE.withId(stream.id()))
                .time(timebase ? "timebase" : "basetime", stream.basetime())
                .put("utc", stream.utc() == null ? "" : stream.utc().bareText());
        for (Import source : stream.imports()) {
            String name = firstVersion ? "media" : "import";
            out.open(name, source.attributes())
                    .put(firstVersion ? "location" : "src", source.src())
                    .put(firstVersion ? "mimetype" : "contenttype", source.contentType())
                    .granulerate(source.granulerate())
                    .time("start", source.start())
                    .time("end", source.end());
            for (Import.Param param : out.fitting(name, "param", source.params())) {
                out.open("param", Attributes.NONE.withId(param.id()))
                        .put("name", param.name())
                        .put("value", param.value())
                        .close();
            }
            out.close();
        }
        out.close();
    }

    void head(Document document) {
        Head head = document.head();
        out.open("head", head.attributes()).put("profile", head.profile());
        if (firstVersion) {
            out.put("defltlang", document.attributes().lang())
                    .put("defltdir", document.attributes().dir());
        }
        out.open("title", head.title().attributes()).text(head.title().text()).close();
        Head.Base base = head.base();
        if (base != null) {
            out.open("base", Attributes.NONE.withId(base.id()))
                    .put("href", base.href())
                    .close();
        }
        out.metas(head.metas());
        out.metas(StructureMetas.of(document));
        for (Head.Link link : out.fitting("head", "link", head.links())) {
            out.open("link", link.attributes())
                    .put("href", link.href())
                    .put("type", link.type())
                    .put("rel", link.rel())
                    .put("rev", link.rev())
                    .put("media", link.media())
                    .close();
        }
        out.styles("head", head.styles());
        out.close();
    }
}

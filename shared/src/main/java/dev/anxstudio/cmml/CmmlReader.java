package dev.anxstudio.cmml;

import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Head;
import dev.anxstudio.document.Import;
import dev.anxstudio.document.Meta;
import dev.anxstudio.document.Stream;
import dev.anxstudio.document.Style;
import dev.anxstudio.document.Validation;
import dev.anxstudio.document.structure.ParentLinks;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.xml.ElementRule;
import dev.anxstudio.text.xml.XmlElement;
import dev.anxstudio.time.TimeScheme;
import dev.anxstudio.time.Timeline;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads the root, the stream and the head of any version. {@link StructureCheck} reports what is out of place. */
final class CmmlReader {
    private final Problems problems;
    private final AttributeParser parser;
    private final List<XmlElement> streams = new ArrayList<>();
    private final List<XmlElement> imports = new ArrayList<>();
    private final List<XmlElement> heads = new ArrayList<>();
    private final List<XmlElement> headParts = new ArrayList<>();
    private final List<XmlElement> clips = new ArrayList<>();
    private final XmlElement root;

    CmmlReader(XmlElement top, Problems problems) {
        this.problems = problems;
        this.parser = new AttributeParser(problems);
        this.root = Objects.requireNonNullElse(top.first("cmml"), top);
        collect(top);
    }

    static boolean isImport(XmlElement element) {
        return element.name().equals("import") || element.name().equals("media");
    }

    /** Whether an element that is misplaced at the top level is read as if it were in its proper parent. */
    static boolean isAdopted(XmlElement element) {
        return isImport(element)
                || element.name().equals("a")
                || CmmlGrammar.of(CmmlVersion.V3_1).rule("head").children().containsKey(element.name());
    }

    /** The version that the file declares, else the one that its elements and attributes imply, else the latest. */
    CmmlVersion version(String doctype) {
        CmmlVersion declared = CmmlVersion.declaredIn(doctype);
        if (declared != null) {
            return declared;
        }
        boolean first = clips.isEmpty()
                ? (!imports.isEmpty() && imports.get(0).has("location"))
                        || (!heads.isEmpty() && heads.get(0).has("defltlang"))
                : clips.get(0).name().equals("a");
        if (first) {
            return CmmlVersion.V1_0;
        }
        boolean older = !streams.isEmpty() && streams.get(0).has("timebase");
        for (CmmlVersion candidate : List.of(CmmlVersion.V2_0, CmmlVersion.V2_1)) {
            if (older && fits(root, CmmlGrammar.of(candidate))) {
                return candidate;
            }
        }
        return CmmlVersion.V3_1;
    }

    /** Whether an element uses only what a version's grammar has. */
    private static boolean fits(XmlElement element, CmmlGrammar vocabulary) {
        ElementRule rule = vocabulary.rule(element.name());
        ElementRule latest = CmmlGrammar.of(CmmlVersion.V3_1).rule(element.name());
        for (XmlElement.Attribute attribute : element.attributes()) {
            if (latest.attributes().containsKey(attribute.name())
                    && !rule.attributes().containsKey(attribute.name())) {
                return false;
            }
        }
        for (XmlElement child : element.elements()) {
            boolean later = latest.children().containsKey(child.name())
                    && !rule.children().containsKey(child.name());
            if (later || !fits(child, vocabulary)) {
                return false;
            }
        }
        return true;
    }

    Document document() {
        ClipReader clipReader = new ClipReader(parser);
        List<Clip> read = new ArrayList<>();
        for (XmlElement element : clips) {
            Timestamp start = parser.time(element, "start", "the clip was left out");
            if (start != null) {
                read.add(clipReader.clip(element, start, parser.time(element, "end", "the clip now has no end")));
            }
        }
        Document document = new Document(rootAttributes(), parser.granulerate(root), stream(), head(), read);
        for (Validation.Finding finding : Validation.checkTimes(document)) {
            if (finding.violation()) {
                problems.violation(parser.placeOf(finding.time()), finding.message());
            } else {
                problems.warn(parser.placeOf(finding.time()), finding.message());
            }
        }
        checkOrder(document);
        return ParentLinks.resolved(StructureReader.read(document, problems));
    }

    private void collect(XmlElement parent) {
        for (XmlElement element : parent.elements()) {
            String name = element.name();
            if (name.equals("clip") || name.equals("a")) {
                clips.add(element);
            } else if (name.equals("head")) {
                heads.add(element);
                headParts.addAll(element.elements());
            } else if (name.equals("stream")) {
                if (streams.isEmpty()) {
                    imports.addAll(element.elements());
                }
                streams.add(element);
            } else if (isAdopted(element)) {
                (isImport(element) ? imports : headParts).add(element);
            } else if (name.equals("cmml") || !CmmlGrammar.isKnown(name)) {
                collect(element);
            }
        }
    }

    /** A clip without an end lasts until the next on its track, so that one must not start before it. */
    private void checkOrder(Document document) {
        Timeline timeline = document.timeline();
        Map<String, Clip> previous = new HashMap<>();
        for (Clip clip : document.clips()) {
            Clip before = timeline.canPlace(clip.start()) ? previous.put(clip.track(), clip) : null;
            if (before != null
                    && before.end() == null
                    && timeline.seconds(clip.start()).isBefore(timeline.seconds(before.start()))) {
                problems.violation(
                        parser.placeOf(clip.start()),
                        Validation.nameOf(clip) + " is out of order: it starts before " + Validation.nameOf(before)
                                + ", which should last until it; the clips were taken in order of time");
            }
        }
    }

    /** CMML 1.0 keeps the document's language on the head. */
    private Attributes rootAttributes() {
        Attributes attributes = AttributeParser.attributes(root, "cmml");
        if (!heads.isEmpty() && heads.get(0).has("defltlang")) {
            attributes = attributes.withLang(heads.get(0).get("defltlang").trim());
        }
        if (!heads.isEmpty() && heads.get(0).has("defltdir")) {
            attributes =
                    attributes.withDir(AttributeParser.direction(heads.get(0).get("defltdir")));
        }
        return attributes;
    }

    private Stream stream() {
        List<Import> sources = new ArrayList<>();
        for (XmlElement element : imports) {
            if (isImport(element) && (element.has("src") || element.has("location"))) {
                sources.add(source(element));
            }
        }
        if (streams.isEmpty()) {
            return Stream.NONE.withImports(sources);
        }
        XmlElement stream = streams.get(0);
        Timestamp basetime = parser.requiredTime(stream, stream.has("basetime") ? "basetime" : "timebase");
        if (basetime != null && basetime.scheme() == TimeScheme.CLOCK) {
            throw InputException.malformed(
                    parser.placeOf(basetime), "the basetime cannot be a clock time; that goes in the utc attribute");
        }
        return new Stream(stream.get("id").trim(), basetime, parser.time(stream, "utc", "utc was left out"), sources);
    }

    private Import source(XmlElement element) {
        List<Import.Param> params = new ArrayList<>();
        for (XmlElement param : element.elements("param")) {
            params.add(new Import.Param(param.get("id").trim(), param.get("name"), param.get("value")));
        }
        return new Import(
                AttributeParser.attributes(element, "import"),
                element.get(element.has("src") ? "src" : "location").trim(),
                element.get(element.has("contenttype") ? "contenttype" : "mimetype")
                        .trim(),
                parser.granulerate(element),
                parser.requiredTime(element, "start"),
                parser.requiredTime(element, "end"),
                params);
    }

    private Head head() {
        Head.Title title = null;
        Head.Base base = null;
        List<Meta> metas = new ArrayList<>();
        List<Head.Link> links = new ArrayList<>();
        List<Style> styles = new ArrayList<>();
        for (XmlElement part : headParts) {
            switch (part.name()) {
                case "title" ->
                    title = title != null
                            ? title
                            : new Head.Title(AttributeParser.attributes(part), AttributeParser.prose(part));
                case "base" ->
                    base = base != null
                            ? base
                            : new Head.Base(
                                    part.get("id").trim(), part.get("href").trim());
                case "meta" -> metas.add(ClipReader.meta(part));
                case "style" -> styles.add(ClipReader.style(part));
                case "link" -> links.add(link(part));
                default -> {}
            }
        }
        return new Head(
                heads.isEmpty() ? Attributes.NONE : AttributeParser.attributes(heads.get(0)),
                heads.isEmpty() ? "" : heads.get(0).get("profile"),
                title != null ? title : new Head.Title(Attributes.NONE, ""),
                base,
                metas,
                links,
                styles);
    }

    private static Head.Link link(XmlElement link) {
        return new Head.Link(
                AttributeParser.attributes(link),
                link.get("href").trim(),
                link.get("type"),
                link.get("rel"),
                link.get("rev"),
                link.get("media"));
    }
}

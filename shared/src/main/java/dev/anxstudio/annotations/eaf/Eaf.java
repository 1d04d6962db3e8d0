package dev.anxstudio.annotations.eaf;

import dev.anxstudio.annotations.format.Evidence;
import dev.anxstudio.annotations.format.FormatNames;
import dev.anxstudio.annotations.format.ReadContext;
import dev.anxstudio.annotations.format.ReadableFormat;
import dev.anxstudio.annotations.format.WritableFormat;
import dev.anxstudio.annotations.interchange.Export;
import dev.anxstudio.annotations.interchange.Feature;
import dev.anxstudio.document.Document;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.xml.XmlDocument;
import dev.anxstudio.text.xml.XmlElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads and writes EAF files. A template ({@code .etf}) is one without annotations. */
public final class Eaf implements ReadableFormat, WritableFormat {
    static final String META_PREFIX = "eaf.";

    static final String AUTHOR = META_PREFIX + "author";

    @Override
    public FormatNames names() {
        return new FormatNames("eaf", "ELAN (EAF)", "eaf", "text/x-eaf+xml", List.of("elan"));
    }

    @Override
    public String description() {
        return "EAF";
    }

    @Override
    public boolean isXml() {
        return true;
    }

    @Override
    public int sidecarPriority() {
        return 40;
    }

    @Override
    public boolean isOfferedOnPages() {
        return true;
    }

    @Override
    public boolean recognises(ReadContext file, Evidence evidence) {
        return evidence == Evidence.SIGNATURE
                && XmlDocument.rootName(file.text()).equals("annotation_document");
    }

    @Override
    public Document read(ReadContext file) {
        String text = file.text();
        Problems problems = file.problems();
        XmlElement root =
                XmlDocument.parse(text, Eaf::endsBefore, problems).top().first("annotation_document");
        if (root == null) {
            throw InputException.malformed(Location.at(1, 1), "this is not EAF: it has no <ANNOTATION_DOCUMENT>");
        }
        return new EafReader(root, problems).document();
    }

    @Override
    public Set<Feature> features() {
        return Set.of(
                Feature.TITLE,
                Feature.IMPORTS,
                Feature.TRACKS,
                Feature.EMPTY_TRACKS,
                Feature.HIERARCHY,
                Feature.VOCABULARIES,
                Feature.TRACK_LANGUAGES,
                Feature.PARTICIPANTS,
                Feature.ANNOTATORS,
                Feature.TRACK_DISPLAY,
                Feature.IDS);
    }

    @Override
    public String metaPrefix() {
        return META_PREFIX;
    }

    @Override
    public String write(Export export) {
        return new EafWriter(export).file();
    }

    /** No element of EAF contains its own kind, and neither a tier nor an annotation lies within an annotation. */
    private static boolean endsBefore(String open, String next) {
        boolean withinAnnotation = open.contains("annotation") && !open.equals("annotation_document");
        return open.equals(next) || (withinAnnotation && (next.equals("annotation") || next.equals("tier")));
    }

    /** The names of the linguistic types that the document keeps though no tier or vocabulary goes with them. */
    public static List<String> unusedTypes(Document document) {
        List<String> names = new ArrayList<>();
        EafElement.all(EafExtras.elements(document.extras(), new Problems()), DefinitionKind.LINGUISTIC_TYPE.name())
                .forEach(type -> names.add(type.get(DefinitionKind.LINGUISTIC_TYPE.id)));
        return names;
    }
}

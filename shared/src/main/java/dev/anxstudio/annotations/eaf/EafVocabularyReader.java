package dev.anxstudio.annotations.eaf;

import dev.anxstudio.document.Vocabulary;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.xml.XmlElement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a controlled vocabulary. The model gets its values in one language, and extras keep the others. */
final class EafVocabularyReader {
    private final XmlElement xml;
    private final String language;
    private final EafProperties properties;

    /** The values in {@code language} are preferred to those that come first. */
    EafVocabularyReader(XmlElement xml, String language, EafProperties properties) {
        this.xml = xml;
        this.language = language;
        this.properties = properties;
    }

    Vocabulary read(DefinitionIndex definitions) {
        String name = xml.get("cv_id");
        EafElement whole = EafElement.of(xml);
        List<EafElement> descriptions = EafElement.all(whole.children(), "DESCRIPTION");
        // Before 2.8 the description is an attribute, and an entry has one value and no id.
        String description = whole.get("DESCRIPTION");
        if (!descriptions.isEmpty()) {
            description = takeMain(descriptions).text();
        }
        List<Vocabulary.Entry> entries = new ArrayList<>();
        for (EafElement child : whole.children()) {
            if (child.name().equals("CV_ENTRY")) {
                entries.add(entry(child, child, List.of()));
            } else if (child.name().equals("CV_ENTRY_ML") && !child.children().isEmpty()) {
                List<EafElement> values = new ArrayList<>(child.children());
                EafElement main = takeMain(values);
                entries.add(entry(child, main, values));
            }
        }
        List<EafElement> kept = definitions.takeTypesWith(name);
        kept.add(whole);
        kept.addAll(definitions.usedBy(kept));
        kept.remove(whole);
        kept.add(whole.without("CV_ID", "DESCRIPTION").withText("").withChildren(descriptions));
        return Vocabulary.of(name, entries)
                .withDescription(description)
                .withExtra(EafExtras.ELEMENTS, EafExtras.encode(kept));
    }

    private Vocabulary.Entry entry(EafElement element, EafElement main, List<EafElement> values) {
        EafElement kept =
                new EafElement("CV_ENTRY_ML", element.without("DESCRIPTION").attributes(), "", values);
        Vocabulary.Entry entry = Vocabulary.Entry.of(main.text())
                .withDescription(main.get("DESCRIPTION"))
                .withExtra(EafExtras.ELEMENTS, EafExtras.encode(List.of(kept)));
        return properties.applyTo(xml.get("cv_id"), element.get("CVE_ID"), entry);
    }

    /** Returns the text that the model is to hold, and leaves a mark in its place. */
    private EafElement takeMain(List<EafElement> texts) {
        int index = 0;
        for (int i = texts.size() - 1; i >= 0; i--) {
            EafElement text = texts.get(i);
            index = text.get("LANG_REF").equals(language) && !text.text().isEmpty() ? i : index;
        }
        EafElement main = texts.get(index);
        texts.set(index, main.withText("").withOptional("DESCRIPTION", "").with(EafExtras.MAIN, ""));
        return main;
    }

    /** The value of each entry that came with an id, by that id. */
    static Map<String, String> valuesById(@Nullable Vocabulary vocabulary, Problems problems) {
        Map<String, String> values = new HashMap<>();
        for (Vocabulary.Entry entry : vocabulary == null ? List.<Vocabulary.Entry>of() : vocabulary.entries()) {
            EafElement kept = EafElement.first(EafExtras.elements(entry.extras(), problems), "CV_ENTRY_ML");
            values.putIfAbsent(kept.get("CVE_ID"), entry.value());
        }
        values.remove("");
        return values;
    }
}

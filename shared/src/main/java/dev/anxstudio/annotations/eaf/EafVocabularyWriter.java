package dev.anxstudio.annotations.eaf;

import dev.anxstudio.document.Vocabulary;
import dev.anxstudio.io.Problems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes the element for a vocabulary, and finds the entry that an annotation should refer to. */
final class EafVocabularyWriter {
    private static final String UNDETERMINED = "und";

    private final Vocabulary vocabulary;
    private final List<EafElement> kept;
    private final EafElement element;
    private final Map<String, String> valuesById = new HashMap<>();
    private final Map<String, String> idsByValue = new HashMap<>();

    EafVocabularyWriter(Vocabulary vocabulary, EafProperties properties, Problems problems) {
        this.vocabulary = vocabulary;
        this.kept = EafExtras.elements(vocabulary.extras(), problems);
        EafElement former = EafElement.first(kept, "CONTROLLED_VOCABULARY");
        List<EafElement> entries = new ArrayList<>();
        List<EafElement> texts = new ArrayList<>(former.children());
        Set<String> reserved = new HashSet<>();
        for (Vocabulary.Entry entry : vocabulary.entries()) {
            EafElement formerEntry = EafElement.first(EafExtras.elements(entry.extras(), problems), "CV_ENTRY_ML");
            entries.add(formerEntry);
            texts.addAll(formerEntry.children());
            reserved.add(formerEntry.get("CVE_ID"));
        }
        String language = mainLanguage(texts);
        List<EafElement> children = new ArrayList<>();
        // ELAN learns a vocabulary's languages from its descriptions.
        if (!former.children().isEmpty()
                || !vocabulary.description().isEmpty()
                || (texts.isEmpty() && !entries.isEmpty())) {
            children.addAll(withMain(former.children(), "DESCRIPTION", language, vocabulary.description(), ""));
        }
        for (int i = 0; i < entries.size(); i++) {
            Vocabulary.Entry entry = vocabulary.entries().get(i);
            String id = entries.get(i).get("CVE_ID");
            id = id.isEmpty() || valuesById.containsKey(id) ? UniqueNames.claim("cveid" + i, reserved) : id;
            valuesById.put(id, entry.value());
            idsByValue.putIfAbsent(entry.value(), id);
            properties.describe(vocabulary.name(), id, entry);
            List<EafElement> values =
                    withMain(entries.get(i).children(), "CVE_VALUE", language, entry.value(), entry.description());
            children.add(entries.get(i).with("CVE_ID", id).withChildren(values));
        }
        element = former.with("CV_ID", vocabulary.name()).withChildren(children);
        for (EafElement entry : EafElement.all(children, "CV_ENTRY_ML")) {
            entry.children().forEach(value -> idsByValue.putIfAbsent(value.text(), entry.get("CVE_ID")));
        }
    }

    List<EafElement> kept() {
        return kept;
    }

    EafElement element() {
        return element;
    }

    /** The types with this vocabulary that no tier had. */
    List<EafElement> unusedTypes() {
        List<EafElement> types = EafElement.all(kept, "LINGUISTIC_TYPE");
        types.replaceAll(type -> type.with("CONTROLLED_VOCABULARY_REF", vocabulary.name()));
        return types;
    }

    /** The id of the entry for a text; empty if there is none. The former one serves until either has changed. */
    String entryFor(String text, String formerId, String fingerprint) {
        String value = valuesById.get(formerId);
        boolean exists = value != null || !element.get("EXT_REF").isEmpty();
        boolean unchanged = fingerprint.equals(EafExtras.fingerprint(text, value == null ? "" : value));
        return exists && unchanged && !formerId.isEmpty() ? formerId : idsByValue.getOrDefault(text, "");
    }

    private static String mainLanguage(List<EafElement> texts) {
        for (EafElement text : texts) {
            if (text.attributes().containsKey(EafExtras.MAIN)
                    && !text.get("LANG_REF").isEmpty()) {
                return text.get("LANG_REF");
            }
        }
        return UNDETERMINED;
    }

    /** The texts in all languages, with the model's in the place that was marked for it. */
    private static List<EafElement> withMain(
            List<EafElement> former, String name, String language, String text, String description) {
        List<EafElement> texts = new ArrayList<>(former);
        if (texts.isEmpty()) {
            texts.add(EafElement.named(name).with(EafExtras.MAIN, ""));
        }
        texts.replaceAll(one -> one.attributes().containsKey(EafExtras.MAIN)
                ? one.without(EafExtras.MAIN).withText(text).withOptional("DESCRIPTION", description)
                : one);
        texts.replaceAll(one -> one.withDefault("LANG_REF", language));
        return texts;
    }
}

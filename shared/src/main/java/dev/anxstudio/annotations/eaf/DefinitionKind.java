package dev.anxstudio.annotations.eaf;

import dev.anxstudio.text.Strings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The elements that a file defines once and refers to by id. */
enum DefinitionKind {
    LINGUISTIC_TYPE("LINGUISTIC_TYPE_ID", "LINGUISTIC_TYPE_REF"),
    LOCALE("LANGUAGE_CODE", "DEFAULT_LOCALE"),
    LANGUAGE("LANG_ID", "LANG_REF"),
    CONSTRAINT("STEREOTYPE", ""),
    LEXICON_REF("LEX_REF_ID", "LEXICON_REF"),
    EXTERNAL_REF("EXT_REF_ID", "EXT_REF");

    /** The attribute that holds the id. */
    final String id;

    /** The attribute by which others refer to it. */
    final String reference;

    DefinitionKind(String id, String reference) {
        this.id = id;
        this.reference = reference;
    }

    static @Nullable DefinitionKind of(EafElement element) {
        for (DefinitionKind kind : values()) {
            if (kind.name().equals(element.name())) {
                return kind;
            }
        }
        return null;
    }

    /** The ids of this kind that an element refers to. */
    List<String> referredToBy(EafElement element) {
        String value = element.get(reference);
        if (value.isEmpty()) {
            return List.of();
        }
        return this == EXTERNAL_REF ? Strings.words(value) : List.of(value);
    }

    /** Tells a definition from those of all kinds. */
    String key(String definitionId) {
        return name() + " " + definitionId;
    }
}

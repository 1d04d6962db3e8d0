package dev.anxstudio.edit.item;

import dev.anxstudio.document.Vocabulary;

/** A vocabulary as a project stores it. Its key and order are like those of a {@link TrackItem}. */
public record VocabularyItem(String key, int order, Vocabulary vocabulary) {}

package dev.anxstudio.text.xml;

import dev.anxstudio.text.Strings;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The attributes and children that an element may have, as a DTD would list them. */
public record ElementRule(Map<String, Count> attributes, Map<String, Count> children) {
    public static final ElementRule NOTHING = new ElementRule(Map.of(), Map.of());

    /** The name under which text is listed among the children. */
    public static final String TEXT = "#text";

    /** How often an attribute or a child may be there. */
    public enum Count {
        OPTIONAL,
        REQUIRED,
        ANY
    }

    /**
     * Reads rows of {@code elements | attributes | children}. A name that ends in {@code !} is required, and one that
     * ends in {@code *} may repeat.
     */
    public static Map<String, ElementRule> table(String rows) {
        Map<String, ElementRule> rules = new HashMap<>();
        for (String row : Strings.split(rows.trim(), '\n')) {
            List<String> cells = Strings.split(row, '|');
            ElementRule rule = new ElementRule(counts(cells.get(1)), counts(cells.get(2)));
            for (String element : Strings.words(cells.get(0))) {
                rules.put(element, rule);
            }
        }
        return rules;
    }

    private static Map<String, Count> counts(String cell) {
        Map<String, Count> counts = new LinkedHashMap<>();
        for (String word : Strings.words(cell)) {
            Count count = word.endsWith("!") ? Count.REQUIRED : word.endsWith("*") ? Count.ANY : Count.OPTIONAL;
            counts.put(count == Count.OPTIONAL ? word : word.substring(0, word.length() - 1), count);
        }
        return counts;
    }
}

package dev.anxstudio.web;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Names each field of a minified script after its place in its object. TeaVM gives every field of every class a name
 * of its own; the same few names, used over and over, compress better.
 */
final class FieldRenamer {
    private static final String LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

    /** A class with fields: its name, its parent, and their first values. */
    private static final Pattern CONSTRUCTOR = Pattern.compile("function\\s([\\w$]+)\\(\\)\\{(?:let\\sa=this;)?"
            + "(?:([\\w$]+)\\.call\\((?:a|this)\\);)?((?:(?:a|this)\\.[\\w$]+=[\\w$.]+;)++)}");

    /** A class without fields, which a helper makes from its parent. */
    private static final Pattern FIELDLESS = Pattern.compile("(?<![\\w$.])([A-Z][\\w$]*)=[\\w$]+\\(([A-Z][\\w$]*|)\\)");

    private static final Pattern ASSIGNED = Pattern.compile("\\.([\\w$]+)=");

    /** A string, which is passed over, or a property. Only TeaVM's table of strings holds any text of ours. */
    private static final Pattern PROPERTY =
            Pattern.compile("(?<=[\\[,])\"(?:[^\"\\\\\\n]++|\\\\.)*+\"(?=[,\\]])|\\.([\\w$]+)");

    /** Names such as {@code id}, {@code ok} and {@code x1} may be the browser's too, and so have to stay. */
    private static final Pattern MAY_BE_NATIVE = Pattern.compile("[a-z]+|[xy]\\d|.{4,}");

    private final Map<String, String> parents = new HashMap<>();
    private final Map<String, List<String>> fields = new HashMap<>();

    private FieldRenamer(String script) {
        FIELDLESS.matcher(script).results().forEach(type -> parents.put(type.group(1), type.group(2)));
        CONSTRUCTOR.matcher(script).results().forEach(type -> {
            parents.put(type.group(1), type.group(2) == null ? "" : type.group(2));
            fields.put(
                    type.group(1),
                    ASSIGNED.matcher(type.group(3))
                            .results()
                            .map(field -> field.group(1))
                            .toList());
        });
    }

    static String rename(String script) {
        Map<String, String> names = new FieldRenamer(script).newNames();
        return PROPERTY.matcher(script)
                .replaceAll(found -> Matcher.quoteReplacement(names.getOrDefault(found.group(), found.group())));
    }

    private Map<String, String> newNames() {
        Map<String, String> names = new HashMap<>();
        fields.forEach((type, own) -> {
            int place = inheritedFields(type);
            for (String field : own) {
                if (place < LETTERS.length() && !MAY_BE_NATIVE.matcher(field).matches()) {
                    names.put("." + field, "._" + LETTERS.charAt(place));
                }
                place++;
            }
        });
        return names;
    }

    /** Below a class that was not recognised no place is known to be free, so none is offered. */
    private int inheritedFields(String type) {
        String parent = parents.get(type);
        if (parent == null) {
            return LETTERS.length();
        }
        return parent.isEmpty()
                ? 0
                : inheritedFields(parent)
                        + fields.getOrDefault(parent, List.of()).size();
    }
}

package dev.anxstudio.document;

import dev.anxstudio.text.Strings;
import dev.anxstudio.text.xml.XmlNames;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The ids in use in one document. Each must be an XML name, and be given once. */
public final class Ids {
    private final Set<String> used = new HashSet<>();
    private final Map<String, Integer> lastSuffix = new HashMap<>();

    /** Registers an id as used, and returns what is wrong with it, or null. */
    public @Nullable String claim(String id) {
        if (!XmlNames.isName(id)) {
            return "the id " + Strings.quote(id) + " must begin with a letter and have only letters, digits and . - _";
        }
        return used.add(id) ? null : "the id " + Strings.quote(id) + " is already in use";
    }

    /** Registers and returns the valid, unused id that is nearest to the one wanted. */
    public String claimNearest(String wanted) {
        String name = XmlNames.toName(wanted);
        String id = name;
        while (!used.add(id)) {
            int suffix = lastSuffix.getOrDefault(name, 1) + 1;
            lastSuffix.put(name, suffix);
            id = name + "-" + suffix;
        }
        return id;
    }
}

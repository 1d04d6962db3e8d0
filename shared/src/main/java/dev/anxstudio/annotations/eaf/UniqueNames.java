package dev.anxstudio.annotations.eaf;

import dev.anxstudio.text.xml.XmlNames;
import java.util.Set;

/** Numbers names that are taken. */
final class UniqueNames {
    private UniqueNames() {}

    /** The name wanted, or else the first free one of {@code name-2}, {@code name-3} and so on. */
    static String free(String wanted, Set<String> taken) {
        String name = wanted;
        for (int number = 2; taken.contains(name); number++) {
            name = wanted + "-" + number;
        }
        return name;
    }

    /** Takes and returns a {@link #free} name. */
    static String claim(String wanted, Set<String> taken) {
        String name = free(wanted, taken);
        taken.add(name);
        return name;
    }

    /** The same for an id, which in XML Schema is a name without a colon. */
    static String claimXmlId(String wanted, Set<String> taken) {
        return claim(XmlNames.toName(wanted.replace(':', '_')), taken);
    }
}

package dev.anxstudio.cmml;

import dev.anxstudio.text.Ascii;
import org.jspecify.annotations.Nullable;

/** The published versions of CMML. */
public enum CmmlVersion {
    V1_0("1.0"),
    V2_0("2.0"),
    V2_1("2.1"),
    V3_1("3.1");

    private final String label;

    CmmlVersion(String label) {
        this.label = label;
    }

    /** The version for a number such as {@code 2.0} or {@code 2}, or null. 3.0 is taken as 3.1, which includes it. */
    public static @Nullable CmmlVersion named(String number) {
        return switch (number.trim()) {
            case "1", "1.0" -> V1_0;
            case "2", "2.0" -> V2_0;
            case "2.1" -> V2_1;
            case "3", "3.0", "3.1" -> V3_1;
            default -> null;
        };
    }

    /** The number, such as {@code 3.1}. */
    public String label() {
        return label;
    }

    /** The name of the version's DTD. The last version's has no number. */
    String dtd() {
        return this == V3_1 ? "cmml.dtd" : "cmml_" + label.replace('.', '_') + ".dtd";
    }

    /** The version that a document type declaration names; null if it names none. */
    static @Nullable CmmlVersion declaredIn(String doctype) {
        String text = Ascii.lower(doctype).replace('_', ' ').replace('.', ' ');
        for (CmmlVersion version : values()) {
            if (text.contains("cmml " + version.label.replace('.', ' '))) {
                return version;
            }
        }
        return null;
    }
}

package dev.anxstudio.text.xml;

import dev.anxstudio.io.InputException;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.HtmlEntities;
import dev.anxstudio.text.Strings;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Expands references: to characters, to XML's five entities, to those the file declares, and to HTML's. */
final class Entities {
    private static final int MAX_DECLARED = 1000;
    private static final int MAX_DEPTH = 8;
    private static final int MAX_EXPANSION = 1_000_000;
    private static final int MAX_REFERENCE_LENGTH = 64;
    private static final List<String> PREDEFINED = List.of("amp", "lt", "gt", "quot", "apos");

    private final XmlScanner scanner;
    private final Map<String, String> declared = new HashMap<>();
    private final Set<String> external = new HashSet<>();
    private int expanded;
    private boolean subset;

    Entities(XmlScanner scanner) {
        this.scanner = scanner;
    }

    /** Reads a document type declaration after its {@code <!}, and returns the part before the internal subset. */
    String readDoctype() {
        scanner.name();
        String header = scanner.upTo("[><");
        if (scanner.take("[")) {
            subset = true;
            readSubset();
            scanner.skipSpace();
        }
        if (!scanner.take(">")) {
            scanner.violation(scanner.position(), "the DOCTYPE has no closing >");
        }
        return header.trim();
    }

    boolean hasSubset() {
        return subset;
    }

    private void readSubset() {
        while (!scanner.atEnd() && !scanner.take("]")) {
            if (scanner.take("<!--")) {
                scanner.until("-->", "a comment");
            } else if (scanner.take("<!ENTITY")) {
                readDeclaration();
            } else if (literal() == null) {
                scanner.next();
            }
        }
    }

    private void readDeclaration() {
        if (declared.size() + external.size() >= MAX_DECLARED) {
            throw overLimit(scanner.position(), "a file can declare at most " + MAX_DECLARED + " entities");
        }
        scanner.skipSpace();
        String name = scanner.name();
        scanner.skipSpace();
        String value = literal();
        if (value == null) {
            external.add(name);
        } else {
            declared.putIfAbsent(name, value);
        }
    }

    private @Nullable String literal() {
        boolean quoted = scanner.sees("\"") || scanner.sees("'");
        return quoted ? scanner.until(String.valueOf(scanner.next()), "a quoted value") : null;
    }

    /**
     * Appends raw text with its references expanded, in the form that {@link XmlText} holds.
     *
     * @param index where the text stands in the file
     */
    void expand(String raw, int index, StringBuilder out) {
        expand(raw, index, out, 0);
    }

    /** Appends text without expanding references. */
    void copy(String raw, int index, StringBuilder out) {
        for (int i = 0; i < raw.length(); i++) {
            append(raw.charAt(i), index + i, out);
        }
    }

    private void expand(String raw, int index, StringBuilder out, int depth) {
        for (int i = 0; i < raw.length(); i++) {
            int at = depth == 0 ? index + i : index;
            int end = raw.charAt(i) == '&' ? referenceEnd(raw, i) : i;
            if (end < 0) {
                scanner.violation(at, "a bare & must be written &amp;; it was kept as it is");
                out.append('&');
            } else if (end == i) {
                append(raw.charAt(i), at, out);
            } else {
                resolve(raw.substring(i + 1, end), at, out, depth);
                i = end;
            }
        }
    }

    private void append(char c, int index, StringBuilder out) {
        if (XmlNames.isCharacter(c) || Character.isSurrogate(c)) {
            out.append(c);
        } else {
            scanner.violation(index, "XML cannot hold the control character " + (int) c + "; it was left out");
        }
    }

    /** The index of the semicolon that ends the reference at {@code start}, or -1. */
    private static int referenceEnd(String raw, int start) {
        int first = raw.startsWith("#", start + 1) ? start + 2 : start + 1;
        int end = first;
        while (end < raw.length() && end - start < MAX_REFERENCE_LENGTH && XmlNames.isPart(raw.charAt(end))) {
            end++;
        }
        return end > first && raw.startsWith(";", end) ? end : -1;
    }

    private void resolve(String name, int index, StringBuilder out, int depth) {
        String value = declared.get(name);
        if (PREDEFINED.contains(name)) {
            out.append("&<>\"'".charAt(PREDEFINED.indexOf(name)));
        } else if (name.startsWith("#")) {
            int code = characterCode(name);
            if (!XmlNames.isCharacter(code)) {
                scanner.violation(index, "&" + name + "; is not a character that XML can hold; it was replaced");
            }
            out.appendCodePoint(XmlNames.isCharacter(code) ? XmlText.mark(code) : Strings.REPLACEMENT);
        } else if (value != null) {
            expanded += value.length() + 1;
            if (depth >= MAX_DEPTH) {
                throw overLimit(index, "entities can nest at most " + MAX_DEPTH + " deep");
            } else if (expanded > MAX_EXPANSION) {
                throw overLimit(index, "entities can expand to at most " + MAX_EXPANSION + " characters");
            }
            expand(value, index, out, depth + 1);
        } else {
            undeclared(name, index, out);
        }
    }

    private void undeclared(String name, int index, StringBuilder out) {
        String reference = "&" + name + ";";
        String html = HtmlEntities.common(name);
        if (external.contains(name)) {
            scanner.violation(index, "the external entity " + reference + " is never loaded; it was kept as text");
            out.append(reference);
        } else if (html == null) {
            scanner.violation(index, "the entity " + reference + " is not declared; it was kept as text");
            out.append(reference);
        } else {
            scanner.violation(index, reference + " is an HTML entity, which XML lacks; it was read as " + html);
            out.append(html);
        }
    }

    /** The value of {@code #10} or {@code #xA}; -1 if it has none. */
    private static int characterCode(String name) {
        int radix = name.startsWith("#x") || name.startsWith("#X") ? 16 : 10;
        int code = 0;
        for (int i = radix == 16 ? 2 : 1; i < name.length(); i++) {
            int digit = Ascii.hexValue(name.charAt(i));
            if (digit < 0 || digit >= radix || code > Character.MAX_CODE_POINT) {
                return -1;
            }
            code = code * radix + digit;
        }
        return code;
    }

    private InputException overLimit(int index, String reason) {
        return InputException.overLimit(scanner.locate(index), reason);
    }
}

package dev.anxstudio.document;

/**
 * The attributes that most elements share. An element for which CMML does not define one of them leaves it empty.
 *
 * @param classes the {@code class} attribute: names separated by spaces
 * @param dir {@code ltr}, {@code rtl} or empty
 * @param style inline CSS, as the specification's example has on captions
 */
public record Attributes(String id, String classes, String title, String lang, String dir, String style) {
    public static final Attributes NONE = new Attributes("", "", "", "", "", "");

    public Attributes withId(String newId) {
        return new Attributes(newId, classes, title, lang, dir, style);
    }

    public Attributes withClasses(String newClasses) {
        return new Attributes(id, newClasses, title, lang, dir, style);
    }

    public Attributes withTitle(String newTitle) {
        return new Attributes(id, classes, newTitle, lang, dir, style);
    }

    public Attributes withLang(String newLang) {
        return new Attributes(id, classes, title, newLang, dir, style);
    }

    public Attributes withDir(String newDir) {
        return new Attributes(id, classes, title, lang, newDir, style);
    }

    public Attributes withStyle(String newStyle) {
        return new Attributes(id, classes, title, lang, dir, newStyle);
    }
}

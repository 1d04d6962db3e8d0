package dev.anxstudio.server.project.log;

import dev.anxstudio.text.TextFolding;
import java.text.Normalizer;
import java.util.Locale;

/** Titles without case and accents, as lists filter and sort them. */
public final class FoldedTitle {
    private static final TextFolding FOLDING = new TextFolding(
            text -> Normalizer.normalize(text, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT));

    private FoldedTitle() {}

    public static String of(String title) {
        return FOLDING.fold(title);
    }
}

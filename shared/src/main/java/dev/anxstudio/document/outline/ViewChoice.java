package dev.anxstudio.document.outline;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * One thing that a viewer can choose to see. The lists hold names of tracks.
 *
 * @param names what chooses it: tracks, or {@link #ALL}. The first stands for it
 * @param lang the language that it is called after, or empty
 * @param label the rest of what it is called; empty only if there is a language
 * @param offered whether a menu lists it; if not, it is shown only when asked for by name
 */
public record ViewChoice(
        List<String> names,
        String lang,
        String label,
        boolean offered,
        List<String> contents,
        List<String> transcript,
        List<String> captions) {
    public static final String ALL = "*";

    /** Such as {@code German} or {@code English (captions)}, given the names of languages by their tags. */
    public String name(UnaryOperator<String> languageNames) {
        return lang.isEmpty() ? label : languageNames.apply(lang) + (label.isEmpty() ? "" : " (" + label + ")");
    }
}

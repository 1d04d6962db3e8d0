package dev.anxstudio.document.outline;

import java.util.List;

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
}

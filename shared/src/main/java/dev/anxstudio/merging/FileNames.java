package dev.anxstudio.merging;

import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Import;
import dev.anxstudio.document.structure.TrackTree;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Names for a project's exported and built files. */
public final class FileNames {
    private static final int MAX_LENGTH = 80;
    private static final int MAX_TRACKS_NAMED = 3;

    private FileNames() {}

    /** The first media file's name without its extension, else the title. */
    public static String stem(Document document) {
        List<Import> imports = document.stream().imports();
        return safe(
                imports.isEmpty()
                        ? document.head().title().text()
                        : withoutExtension(ImportUri.fileName(imports.get(0).src())));
    }

    /**
     * The stem, then what tells a choice of tracks from others: the language that they alone have, else their names.
     *
     * @param chosen empty for all
     */
    public static String stem(Document document, List<String> chosen) {
        if (chosen.isEmpty()) {
            return stem(document);
        }
        Set<String> languages = new HashSet<>();
        Set<String> others = new HashSet<>();
        for (ClipTrack track : TrackTree.ofChoices(document).tracks()) {
            (chosen.contains(track.name()) ? languages : others).add(track.lang());
        }
        String language = languages.size() == 1 ? languages.iterator().next() : "";
        String names = chosen.size() <= MAX_TRACKS_NAMED
                ? String.join("+", chosen)
                : chosen.get(0) + "+" + (chosen.size() - 1) + "-more";
        return stem(document) + "." + safe(language.isEmpty() || others.contains(language) ? names : language);
    }

    public static String withoutExtension(String name) {
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    /** A text without the characters that some file system forbids. */
    public static String safe(String text) {
        StringBuilder name = new StringBuilder();
        for (char c : text.strip().toCharArray()) {
            if (name.length() < MAX_LENGTH || Character.isLowSurrogate(c)) {
                name.append(c < ' ' || "/\\:*?\"<>|".indexOf(c) >= 0 || (c == '.' && name.length() == 0) ? '_' : c);
            }
        }
        return name.length() == 0 ? "untitled" : name.toString();
    }
}

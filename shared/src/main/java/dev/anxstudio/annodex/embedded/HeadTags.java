package dev.anxstudio.annodex.embedded;

import dev.anxstudio.document.Document;
import dev.anxstudio.document.Head;
import dev.anxstudio.document.Meta;
import dev.anxstudio.media.metadata.StandardTag;
import dev.anxstudio.text.Strings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tags in a document's head: the title, and a meta for each other {@link StandardTag}, named by its key. */
public final class HeadTags {
    private static final String TITLE = "title";
    private static final int MAX_LENGTH = 50_000;

    private HeadTags() {}

    /** A document without a title gets that of the tags, and the metas that it lacks. Any other stays as it is. */
    public static Document filled(Document document, Map<String, String> tags) {
        Head head = document.head();
        if (tags.isEmpty() || !Strings.isBlank(head.title().text())) {
            return document;
        }
        List<Meta> metas = new ArrayList<>(head.metas());
        Set<String> present = new HashSet<>(List.of(TITLE));
        metas.forEach(meta -> present.add(meta.name()));
        tags.forEach((key, value) -> {
            if (StandardTag.isKey(key) && !present.contains(key) && value.length() <= MAX_LENGTH) {
                metas.add(Meta.of(key, value));
            }
        });
        Head.Title title = new Head.Title(head.title().attributes(), Strings.oneLine(tags.getOrDefault(TITLE, "")));
        return document.withHead(
                new Head(head.attributes(), head.profile(), title, head.base(), metas, head.links(), head.styles()));
    }

    /** The media's tags, but for those that a meta sets. The head's title serves where they have none. */
    public static Map<String, String> merged(Map<String, String> own, Head head) {
        Map<String, String> tags = new LinkedHashMap<>(own);
        if (!Strings.isBlank(head.title().text())) {
            tags.putIfAbsent(TITLE, Strings.start(Strings.oneLine(head.title().text()), MAX_LENGTH));
        }
        for (Meta meta : head.metas()) {
            if (StandardTag.isKey(meta.name()) && !Strings.isBlank(meta.content())) {
                tags.put(meta.name(), Strings.start(meta.content(), MAX_LENGTH));
            }
        }
        return tags;
    }

    /** The document whose media goes out under this title, whatever its own tag says. */
    public static Document titled(Document document, String title) {
        List<Meta> metas = new ArrayList<>(document.head().metas());
        metas.add(Meta.of(TITLE, title));
        return document.withHead(document.head().withMetas(metas));
    }
}

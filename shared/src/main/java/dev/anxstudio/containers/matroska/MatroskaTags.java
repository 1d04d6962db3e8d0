package dev.anxstudio.containers.matroska;

import dev.anxstudio.io.Problems;
import dev.anxstudio.media.metadata.StandardTag;
import dev.anxstudio.media.metadata.TagCollector;
import java.util.List;
import java.util.Map;

/** The segment's title, and the tags that are about all of it. */
final class MatroskaTags {
    private static final int ALBUM_LEVEL = 50;

    private MatroskaTags() {}

    static Map<String, String> read(SegmentLayout segment, Problems problems) {
        TagCollector tags = new TagCollector(problems);
        tags.attempt(() -> {
            EbmlElement info = segment.part(EbmlId.INFO);
            EbmlElement element = segment.part(EbmlId.TAGS);
            String title = info == null ? "" : info.text(EbmlId.TITLE);
            tags.add(StandardTag.TITLE.key(), title);
            List<EbmlElement> all = element == null ? List.of() : element.children(EbmlId.TAG);
            boolean ofAlbum = false;
            for (EbmlElement tag : all) {
                ofAlbum |= target(tag, EbmlId.TARGET_TYPE_VALUE, ALBUM_LEVEL) < ALBUM_LEVEL;
            }
            for (EbmlElement tag : all) {
                readTag(tag, ofAlbum && target(tag, EbmlId.TARGET_TYPE_VALUE, ALBUM_LEVEL) >= ALBUM_LEVEL, tags);
            }
        });
        return tags.finish();
    }

    /** Where a song has tags of its own, the title and the artist one level up are the album's. */
    private static void readTag(EbmlElement tag, boolean album, TagCollector tags) {
        boolean ofPart = target(tag, EbmlId.TAG_TRACK_UID, 0) != 0 || target(tag, EbmlId.TAG_CHAPTER_UID, 0) != 0;
        for (EbmlElement simple : tag.children(EbmlId.SIMPLE_TAG)) {
            String name = simple.text(EbmlId.TAG_NAME);
            if (TagCollector.isAboutTheFile(name)) {
                continue;
            }
            if (ofPart || simple.find(EbmlId.TAG_STRING) == null) {
                tags.leaveOut(name);
            } else if (album && (name.equals("TITLE") || name.equals("ARTIST"))) {
                tags.add(name.equals("TITLE") ? "album" : "album_artist", simple.text(EbmlId.TAG_STRING));
            } else {
                tags.add(name, simple.text(EbmlId.TAG_STRING));
            }
            simple.children(EbmlId.SIMPLE_TAG).forEach(nested -> tags.leaveOut(nested.text(EbmlId.TAG_NAME)));
        }
    }

    private static long target(EbmlElement tag, int id, long absent) {
        EbmlElement value = tag.find(EbmlId.TARGETS, id);
        return value == null ? absent : value.signed();
    }

    /** Puts the title into {@code Info}, and the other tags into a part of their own. */
    static void write(Map<String, String> tags, EbmlWriter info, Map<Integer, EbmlWriter> parts) {
        EbmlWriter simple = new EbmlWriter();
        tags.forEach((key, value) -> {
            String name = key.equals(StandardTag.TRACK.key()) ? "PART_NUMBER" : TagCollector.upper(key);
            if (key.equals(StandardTag.TITLE.key())) {
                info.text(EbmlId.TITLE, value);
            } else {
                simple.master(
                        EbmlId.SIMPLE_TAG,
                        new EbmlWriter().text(EbmlId.TAG_NAME, name).text(EbmlId.TAG_STRING, value));
            }
        });
        if (simple.size() > 0) {
            EbmlWriter tag = new EbmlWriter().header(EbmlId.TARGETS, 0).raw(simple.toBytes());
            parts.put(EbmlId.TAGS, new EbmlWriter().master(EbmlId.TAG, tag));
        }
    }
}

package dev.anxstudio.containers.mp4;

import dev.anxstudio.io.ByteReader;
import dev.anxstudio.io.ByteWriter;
import dev.anxstudio.io.Problems;
import dev.anxstudio.media.Chapters;
import dev.anxstudio.media.metadata.StandardTag;
import dev.anxstudio.media.metadata.TagCollector;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Strings;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tags in their three forms: iTunes's list, the same with QuickTime's keys, and QuickTime's user data. */
final class Mp4Tags {
    private static final int UTF_8 = 1;
    private static final int UTF_16 = 2;
    private static final String APPLE_PREFIX = "com.apple.quicktime.";

    /** Boxes that are read elsewhere, or that describe only the file. */
    private static final List<String> NO_TAGS = List.of("meta", "chpl", "covr", "free", "?too", "?swr", "?enc", "pgap");

    private Mp4Tags() {}

    static Map<String, String> read(Box moov, Problems problems) {
        TagCollector tags = new TagCollector(problems);
        tags.attempt(() -> {
            readList(moov.find("udta", "meta"), tags);
            readList(moov.find("meta"), tags);
            for (Box userData : moov.children("udta")) {
                userData.children().forEach(item -> readUserData(item, tags));
            }
        });
        return tags.finish();
    }

    private static void readList(@Nullable Box meta, TagCollector tags) {
        // QuickTime's has no version and flags.
        Box content = meta == null || meta.read(4).i32be() != 0 ? meta : meta.after(4);
        Box list = content == null ? null : content.find("ilst");
        if (content == null || list == null) {
            return;
        }
        Box table = content.find("keys");
        List<Box> keys = table == null ? List.of() : table.after(8).children();
        for (Box item : list.children()) {
            int index = new ByteReader(item.source().read(item.start() + 4, 4), "a tag").i32be();
            Box name = index >= 1 && index <= keys.size() ? keys.get(index - 1) : null;
            if (item.type().equals("----")) {
                name = item.require("name").after(4);
            }
            if (name != null || !NO_TAGS.contains(item.type())) {
                readItem(item, name == null ? null : TagCollector.decode(name.bytes()), tags);
            }
        }
    }

    /** Where a recording was made is not passed on unasked. */
    private static void readItem(Box item, @Nullable String freeName, TagCollector tags) {
        String key = freeName == null
                ? StandardTag.keyOf(StandardTag.Naming.MP4, item.type())
                : freeName.replace(APPLE_PREFIX + "creation", "").replace(APPLE_PREFIX, "");
        for (Box data : item.children("data")) {
            int type = data.read(4).i32be();
            Box value = data.after(8);
            if (item.type().equals("trkn") || item.type().equals("disk")) {
                ByteReader numbers = value.read(6).skip(2);
                int number = numbers.u16be();
                int total = numbers.u16be();
                tags.add(key, number + (total == 0 ? "" : "/" + total));
            } else if (item.type().equals("gnre")) {
                tags.add(StandardTag.GENRE.key(), "(" + (value.read(2).u16be() - 1) + ")");
            } else if (key.isEmpty()
                    || key.startsWith("location")
                    || (type != UTF_8 && type != UTF_16)
                    || value.end() - value.body() > TagCollector.MAX_SIZE) {
                tags.leaveOut(freeName == null ? spelled(item.type()) : freeName);
            } else {
                ByteWriter marked = new ByteWriter().magic(type == UTF_16 ? "\376\377" : "");
                tags.add(key, Chapters.title(marked.bytes(value.bytes()).toBytes()));
            }
        }
    }

    /** A text has its size and a language before it. */
    private static void readUserData(Box item, TagCollector tags) {
        String key = StandardTag.keyOf(StandardTag.Naming.MP4, item.type());
        if (!key.isEmpty() && item.type().startsWith("?")) {
            ByteReader text = item.read(TagCollector.MAX_SIZE);
            int size = text.u16be();
            tags.addIfAbsent(key, TagCollector.decode(text.skip(2).bytes(Math.min(size, text.remaining()))));
        } else if (!NO_TAGS.contains(item.type())) {
            tags.leaveOut(spelled(item.type()));
        }
    }

    private static String spelled(String type) {
        return type.startsWith("?") ? "©" + type.substring(1) : type;
    }

    /** The {@code meta} box of iTunes; nothing if there are no tags. */
    static byte[] write(Map<String, String> tags) {
        if (tags.isEmpty()) {
            return new byte[0];
        }
        ByteWriter items = new ByteWriter();
        tags.forEach((key, value) -> items.bytes(item(key, value)));
        byte[] handler = new ByteWriter().zeros(4).magic("mdirappl").zeros(9).toBytes();
        return BoxWriter.full(
                "meta", 0, 0, BoxWriter.full("hdlr", 0, 0, handler), BoxWriter.box("ilst", items.toBytes()));
    }

    private static byte[] item(String key, String value) {
        String type = spelled(StandardTag.nameOf(StandardTag.Naming.MP4, key));
        boolean numbered = type.equals("trkn") || type.equals("disk");
        List<String> numbers = Strings.split(value + "/0", '/');
        if (numbered && numbers.size() <= 3 && isSmallNumber(numbers.get(0)) && isSmallNumber(numbers.get(1))) {
            ByteWriter data = new ByteWriter().zeros(10).u16be(Integer.parseInt(numbers.get(0)));
            data.u16be(Integer.parseInt(numbers.get(1))).zeros(2);
            return BoxWriter.box(type, BoxWriter.box("data", data.toBytes()));
        }
        byte[] data = BoxWriter.box("data", BoxWriter.ints(UTF_8, 0), value.getBytes(StandardCharsets.UTF_8));
        return !type.isEmpty() && !numbered
                ? BoxWriter.box(type, data)
                : BoxWriter.box("----", text("mean", "com.apple.iTunes"), text("name", key), data);
    }

    private static boolean isSmallNumber(String text) {
        return Ascii.isDigits(text) && text.length() <= 4;
    }

    private static byte[] text(String type, String text) {
        return BoxWriter.full(type, 0, 0, text.getBytes(StandardCharsets.UTF_8));
    }
}

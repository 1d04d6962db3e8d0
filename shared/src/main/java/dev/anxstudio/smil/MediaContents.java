package dev.anxstudio.smil;

import dev.anxstudio.annotations.srt.Srt;
import dev.anxstudio.annotations.webvtt.WebVtt;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Schedule;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.TextDecoder;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The lengths and the texts of media objects, each looked up once. */
final class MediaContents {
    private final SmilResources resources;
    private final Problems problems;
    private final Map<TimingNode, Content> byNode = new HashMap<>();
    private final Map<List<Object>, Content> bySource = new HashMap<>();
    private final Map<String, @Nullable PictureSize> sizes = new HashMap<>();

    /**
     * What a media object holds.
     *
     * @param length null if it is discrete or missing
     * @param texts timed from the start of the object
     */
    record Content(boolean missing, @Nullable Rational length, List<ScheduledItem.Text> texts) {
        static final Content NONE = new Content(false, null, List.of());
        static final Content MISSING = new Content(true, null, List.of());

        static Content of(String text) {
            return new Content(false, null, List.of(new ScheduledItem.Text(Interval.ALL, text)));
        }
    }

    MediaContents(SmilResources resources, Problems problems) {
        this.resources = resources;
        this.problems = problems;
    }

    Content of(TimingNode node, MediaObject media) {
        return byNode.computeIfAbsent(node, key -> find(node, media));
    }

    /** An anchor's area on an object, in percent if the object's size is known. */
    List<LayoutLength> areaOf(Anchor anchor, MediaObject media) {
        boolean picture = media.kind() == MediaObject.Kind.VIDEO || media.kind() == MediaObject.Kind.IMAGE;
        if (!picture || anchor.isInPercent()) {
            return anchor.area();
        }
        if (!sizes.containsKey(media.src())) {
            sizes.put(media.src(), resources.size(media.src()));
        }
        PictureSize size = sizes.get(media.src());
        if (size == null || size.width() <= 0 || size.height() <= 0) {
            return anchor.area();
        }
        List<LayoutLength> area = new ArrayList<>();
        for (LayoutLength length : anchor.area()) {
            int whole = area.size() % 2 == 0 ? size.width() : size.height();
            area.add(length.percent() ? length : new LayoutLength(length.value() * 100 / whole, true));
        }
        return area;
    }

    private Content find(TimingNode node, MediaObject media) {
        if (media.src().isEmpty()) {
            return media.kind() == MediaObject.Kind.TEXT
                    ? Content.of(node.element.text().flowed(true, true))
                    : Content.NONE;
        }
        return bySource.computeIfAbsent(List.of(media.src(), media.kind(), MediaAddresses.isMarkup(media)), key -> {
            Content content = lookUp(media);
            if (content.missing) {
                String fate = media.kind().isContinuous() ? ", so it takes only the time that is given to it" : "";
                problems.warn(
                        node.element.locationOf("src"),
                        Strings.quote(media.src()) + " is missing or cannot be read" + fate);
            }
            return content;
        });
    }

    private Content lookUp(MediaObject media) {
        if (media.kind().isRecording()) {
            Rational length = resources.length(media.src());
            return new Content(length == null, length, List.of());
        } else if (media.kind() == MediaObject.Kind.IMAGE || media.kind() == MediaObject.Kind.OTHER) {
            return Content.NONE;
        }
        boolean inline = DataUris.is(media.src());
        byte[] bytes = inline ? DataUris.bytes(media.src()) : resources.content(media.src());
        if (bytes == null) {
            return Content.MISSING;
        }
        String name = inline ? "data:" : media.src();
        try {
            String text = TextDecoder.decode(bytes, problems.inFile(name));
            if (media.kind() == MediaObject.Kind.TIMED_TEXT) {
                return cues(text, problems.inFile(name));
            }
            return Content.of(MediaAddresses.isMarkup(media) ? PageText.of(text) : Strings.trim(text));
        } catch (InputException unreadable) {
            problems.inFile(name).warn(unreadable.location(), unreadable.reason());
            return Content.MISSING;
        }
    }

    private static Content cues(String text, Problems problems) {
        Document document = WebVtt.recognises(text) ? WebVtt.read(text, false, problems) : Srt.read(text, problems);
        List<ScheduledItem.Text> texts = new ArrayList<>();
        Rational length = Rational.ZERO;
        for (Schedule.Entry entry : Schedule.of(document).entries()) {
            texts.add(new ScheduledItem.Text(entry.extent(), entry.clip().text()));
            length = length.max(Objects.requireNonNullElse(
                    entry.extent().end(), entry.extent().start()));
        }
        return new Content(false, length, texts);
    }
}

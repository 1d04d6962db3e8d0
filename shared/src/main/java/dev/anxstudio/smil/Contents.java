package dev.anxstudio.smil;

import dev.anxstudio.document.Document;
import dev.anxstudio.document.Schedule;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Problems;
import dev.anxstudio.srt.Srt;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.HtmlReferences;
import dev.anxstudio.text.Strings;
import dev.anxstudio.text.TextDecoder;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import dev.anxstudio.webvtt.WebVtt;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The lengths and the texts of media objects, each looked up once. */
final class Contents {
    private static final List<String> HIDDEN_TAGS = List.of("head", "script", "style");
    private static final List<String> LINE_TAGS =
            List.of("br", "p", "div", "li", "tr", "h1", "h2", "h3", "h4", "h5", "h6", "clear");

    private final Sources sources;
    private final Problems problems;
    private final Map<Node, Content> byNode = new HashMap<>();
    private final Map<String, Content> bySource = new HashMap<>();

    /**
     * What a media object holds.
     *
     * @param length null if it is discrete or missing
     * @param texts timed from the start of the object
     */
    record Content(boolean missing, @Nullable Rational length, List<Item.Text> texts) {
        static final Content NONE = new Content(false, null, List.of());
        static final Content MISSING = new Content(true, null, List.of());

        static Content of(String text) {
            return new Content(false, null, List.of(new Item.Text(Interval.ALL, text)));
        }
    }

    Contents(Sources sources, Problems problems) {
        this.sources = sources;
        this.problems = problems;
    }

    Content of(Node node, Media media) {
        return byNode.computeIfAbsent(node, key -> find(node, media));
    }

    private Content find(Node node, Media media) {
        if (media.src().isEmpty()) {
            return media.kind() == Media.Kind.TEXT
                    ? Content.of(node.element.text().flowed(true, true))
                    : Content.NONE;
        }
        return bySource.computeIfAbsent(media.kind().name() + media.src(), key -> {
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

    private Content lookUp(Media media) {
        if (media.kind().isRecording()) {
            Rational length = sources.length(media.src());
            return new Content(length == null, length, List.of());
        } else if (media.kind() == Media.Kind.IMAGE || media.kind() == Media.Kind.OTHER) {
            return Content.NONE;
        }
        boolean inline = Addresses.isData(media.src());
        byte[] bytes = inline ? Addresses.data(media.src()) : sources.content(media.src());
        if (bytes == null) {
            return Content.MISSING;
        }
        String name = inline ? "data:" : media.src();
        try {
            String text = TextDecoder.decode(bytes, problems.inFile(name));
            if (media.kind() == Media.Kind.TIMED_TEXT) {
                return cues(text, problems.inFile(name));
            }
            return Content.of(Addresses.isMarkup(media) ? textOfMarkup(text) : Strings.trim(text));
        } catch (InputException unreadable) {
            problems.inFile(name).warn(unreadable.location(), unreadable.reason());
            return Content.MISSING;
        }
    }

    private static Content cues(String text, Problems problems) {
        Document document = WebVtt.recognises(text) ? WebVtt.read(text, false, problems) : Srt.read(text, problems);
        List<Item.Text> texts = new ArrayList<>();
        Rational length = Rational.ZERO;
        for (Schedule.Entry entry : Schedule.of(document).entries()) {
            texts.add(new Item.Text(entry.extent(), entry.clip().text()));
            length = length.max(Objects.requireNonNullElse(
                    entry.extent().end(), entry.extent().start()));
        }
        return new Content(false, length, texts);
    }

    /** The words of an HTML or RealText page, with a line for each block. */
    private static String textOfMarkup(String page) {
        StringBuilder text = new StringBuilder();
        String lower = Ascii.lower(page);
        for (int i = 0; i < page.length(); ) {
            if (page.charAt(i) != '<') {
                int end = find(page, "<", i);
                text.append(HtmlReferences.decode(page.substring(i, end)).replace('\n', ' '));
                i = end;
            } else if (page.startsWith("<!--", i)) {
                i = find(page, "-->", i) + "-->".length();
            } else {
                int end = find(page, ">", i);
                List<String> words = Strings.words(lower.substring(i + 1, end).replace('/', ' '));
                String name = words.isEmpty() ? "" : words.get(0);
                text.append(LINE_TAGS.contains(name) ? "\n" : "");
                i = HIDDEN_TAGS.contains(name) && !page.startsWith("</", i) ? find(lower, "</" + name, end) : end + 1;
            }
        }
        List<String> lines = Strings.split(text.toString(), '\n');
        lines.replaceAll(Strings::oneLine);
        lines.removeIf(String::isEmpty);
        return String.join("\n", lines);
    }

    /** The next index of a string; the end of the page if there is none. */
    private static int find(String page, String wanted, int from) {
        int index = page.indexOf(wanted, from);
        return index < 0 ? page.length() : index;
    }
}

package dev.anxstudio.document;

import dev.anxstudio.document.Caption.Inline;
import dev.anxstudio.document.Caption.Paragraph;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Makes valid documents from a seed, with text chosen to trip up writers and readers. */
public final class RandomDocuments {
    private static final List<String> PIECES = List.of(
            "word", "Löffel", "水", "🐬", " ", "  ", "\n", "\n\n", "\t", "&", "&amp;", "<", ">", "<i>", "</b>", "]]>",
            "-->", "\"", "'", ",", ";", "=", "+1", "@", "\\", "\\n", "{\\an8}", "12", "0:30", "NOTE", "!", "%20", "?>",
            "#");
    private static final List<String> TRACKS = List.of("default", "default", "speaker A", "Löffel & <co>");

    private final Random random;
    private int ids;

    public RandomDocuments(long seed) {
        random = new Random(seed);
    }

    /** Uses every element and attribute of CMML 3.1. The clips are in order of time, to the millisecond. */
    public Document full() {
        Import source = new Import(
                basic().withTitle(text()),
                "a b.ogg?x=1&y=2",
                "audio/ogg",
                maybe(() -> Rational.of(30_000, 1001)),
                maybe(() -> Timestamp.parse("0")),
                maybe(() -> Timestamp.parse("smpte-25:01:00:00:05")),
                some(() -> new Import.Param(id(), text(), text())));
        Stream stream = new Stream(
                id(),
                maybe(() -> Timestamp.parse("npt:0")),
                maybe(() -> Timestamp.parse("clock:20030601T120000Z")),
                List.of(source));
        Head head = new Head(
                basic(),
                text(),
                new Head.Title(basic(), text()),
                maybe(() -> new Head.Base(id(), "http://example.org/")),
                some(this::meta),
                some(() -> new Head.Link(core(), "next.cmml", "text/x-cmml", "next", text(), "screen")),
                some(this::style));
        return new Document(basic(), maybe(() -> Rational.of(25)), stream, head, clips(TRACKS, this::filled));
    }

    /** Clips that have only a track, both times and a description. */
    public Document plain(boolean severalTracks) {
        List<String> tracks = severalTracks ? TRACKS : List.of(Clip.DEFAULT_TRACK);
        return Document.EMPTY.withClips(clips(tracks, clip -> clip.withDescription("x" + text() + "x")));
    }

    public String text() {
        StringBuilder text = new StringBuilder();
        for (int i = random.nextInt(7); i > 0; i--) {
            text.append(pick(PIECES));
        }
        return text.toString();
    }

    private List<Clip> clips(List<String> tracks, UnaryOperator<Clip> fill) {
        List<Clip> clips = new ArrayList<>();
        long millis = random.nextInt(3) * 1_799_000L;
        for (int i = 1 + random.nextInt(6); i > 0; i--) {
            long end = millis + 1 + random.nextInt(90_000);
            clips.add(fill.apply(Clip.of(pick(tracks), at(millis), at(end))));
            millis = end + random.nextInt(2) * 1500L;
        }
        return clips;
    }

    private Clip filled(Clip clip) {
        return clip.withAttributes(core())
                .withTimes(clip.start(), maybe(clip::end))
                .withMetas(some(this::meta))
                .withStyles(some(this::style))
                .withAnchor(maybe(() -> new Clip.Anchor(core(), "http://example.org/?a=1&b=2", text())))
                .withImage(maybe(() -> new Clip.Image(core(), "still.jpg", text())))
                .withDescriptions(random.nextBoolean() ? List.of() : List.of(new Clip.Description(core(), text())))
                .withCaption(maybe(() -> new Caption(styled(), some(() -> paragraph(clip)))));
    }

    private Paragraph paragraph(Clip clip) {
        List<Inline> content = new ArrayList<>();
        for (int i = random.nextInt(4); i > 0; i--) {
            String text = text();
            if (!text.isEmpty()) {
                content.add(new Caption.Text(text));
            }
            if (i > 1) {
                content.add(random.nextBoolean() ? new Caption.Break(styled()) : new Caption.Span(styled(), text()));
            }
        }
        return new Paragraph(styled(), maybe(clip::start), maybe(clip::end), content);
    }

    private Meta meta() {
        return new Meta(basic(), pick(List.of("DC.Title", "subject", "")), text(), text());
    }

    private Style style() {
        return new Style(basic().withTitle(text()), "text/css", pick(List.of("", "tv")), text());
    }

    private Attributes basic() {
        return new Attributes(id(), "", "", pick(List.of("", "", "en-AU")), pick(List.of("", "", "rtl")), "");
    }

    private Attributes core() {
        return basic().withClasses(pick(List.of("", "loud red"))).withTitle(text());
    }

    private Attributes styled() {
        return core().withStyle(pick(List.of("", "color: red")));
    }

    private String id() {
        return random.nextBoolean() ? "" : "ä" + ids++;
    }

    private static Timestamp at(long millis) {
        return Timestamp.of(Rational.of(millis, 1000));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private <T> T maybe(Supplier<T> part) {
        return random.nextBoolean() ? part.get() : null;
    }

    private <T> List<T> some(Supplier<T> part) {
        return IntStream.range(0, random.nextInt(3)).mapToObj(i -> part.get()).toList();
    }
}

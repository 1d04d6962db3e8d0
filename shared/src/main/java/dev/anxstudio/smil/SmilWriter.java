package dev.anxstudio.smil;

import dev.anxstudio.annotations.interchange.Export;
import dev.anxstudio.annotations.subtitles.SubtitleCue;
import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Caption;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Head;
import dev.anxstudio.document.Ids;
import dev.anxstudio.document.Import;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.PercentEncoding;
import dev.anxstudio.text.xml.XmlNames;
import dev.anxstudio.text.xml.XmlWriter;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.MediaUri;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.TemporalQuery;
import dev.anxstudio.time.Timeline;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes one {@code par}: the media and the images above, and below them a strip of text for each track. */
final class SmilWriter {
    private static final String DOCTYPE =
            "<!DOCTYPE smil PUBLIC \"-//W3C//DTD SMIL 1.0//EN\" \"http://www.w3.org/TR/REC-smil/SMIL10.dtd\">";
    private static final String TEXT_URI = "data:text/plain;charset=utf-8,";
    private static final int WIDTH = 640;
    private static final int PICTURE_HEIGHT = 360;
    private static final int STRIP_HEIGHT = 60;

    private final Export export;
    private final Document document;
    private final XmlWriter xml;
    private final Ids ids = new Ids();
    private final Map<String, String> unwrittenIds = new HashMap<>();
    private final Map<String, String> strips = new LinkedHashMap<>();
    private final List<Export.Item> marked = new ArrayList<>();
    private final String mediaRegion;
    private final String imageRegion;

    /** One interval of a file, which SMIL spells with {@code clip-begin} and {@code clip-end}. */
    private record MediaInterval(String resource, Interval interval) {
        /** Null unless the address selects one interval that is known without opening the file. */
        static @Nullable MediaInterval of(String src) {
            try {
                MediaUri uri = MediaUri.parse(src);
                TemporalQuery query = uri.selection();
                List<Interval> intervals = query == null ? List.of() : query.resolve(Timeline.DEFAULT, id -> null);
                return intervals.size() == 1 ? new MediaInterval(uri.resource(), intervals.get(0)) : null;
            } catch (InputException unknown) {
                return null;
            }
        }
    }

    SmilWriter(Export export) {
        this.export = export;
        this.document = export.document();
        this.xml = new XmlWriter(export.problems());
        for (Clip clip : document.clips()) {
            unwrittenIds.put(clip.key(), clip.id().isEmpty() ? "" : ids.claimNearest(clip.id()));
        }
        for (Export.Item item : export.items()) {
            if (item.clip().region() != null) {
                marked.add(item);
                unwrittenIds.computeIfPresent(
                        item.clip().key(), (key, id) -> id.isEmpty() ? ids.claimNearest("clip") : id);
            }
        }
        document.tracks().forEach(track -> strips.put(track, ids.claimNearest(track)));
        mediaRegion = ids.claimNearest("media");
        imageRegion = ids.claimNearest("images");
    }

    String file() {
        xml.markup(XmlWriter.DECLARATION).markup(DOCTYPE).open("smil");
        head();
        xml.open("body").open("par");
        String given = export.givenMediaUri();
        List<Import> imports = given.isEmpty() ? document.stream().imports() : List.of(Import.of(given));
        long videos = imports.stream().filter(SmilWriter::isVideo).count();
        for (Import source : imports) {
            media(source);
            if (videos == 1 && isVideo(source) && !marked.isEmpty()) {
                // If the video is missing and so takes no time, freezing keeps its anchors.
                xml.attribute("fill", "freeze");
                regions(source.start() == null ? Rational.ZERO : export.seconds(source.start()));
            }
            xml.close();
        }
        if (videos != 1 && !marked.isEmpty()) {
            export.warn(
                    "without exactly one video, regions lie on the layout's area for media, which a picture may not fill");
            timed("text", TEXT_URI, mediaRegion, Rational.ZERO, null).attribute("fill", "freeze");
            regions(Rational.ZERO);
            xml.close();
        }
        for (Export.Item item : export.items()) {
            clip(item, videos > 0 ? imageRegion : mediaRegion);
        }
        return xml.close().close().close() + "\n";
    }

    private void head() {
        Head head = document.head();
        xml.open("head");
        meta("title", head.title().text());
        head.metas()
                .forEach(meta -> meta(XmlNames.toToken(meta.name().isEmpty() ? "meta" : meta.name()), meta.content()));
        if (head.base() != null || !head.links().isEmpty()) {
            export.cannotHold("the base and the links of the head");
        }
        xml.open("layout").open("root-layout");
        size(WIDTH, PICTURE_HEIGHT + STRIP_HEIGHT * strips.size())
                .attribute("background-color", "black")
                .close();
        region(mediaRegion, 0, 0, WIDTH, PICTURE_HEIGHT)
                .attribute("fit", "meet")
                .close();
        region(imageRegion, WIDTH * 3 / 4, 0, WIDTH / 4, PICTURE_HEIGHT / 4)
                .attribute("fit", "meet")
                .attribute("z-index", "1")
                .close();
        int top = PICTURE_HEIGHT;
        for (Map.Entry<String, String> strip : strips.entrySet()) {
            region(strip.getValue(), 0, top, WIDTH, STRIP_HEIGHT)
                    .attribute("title", strip.getKey())
                    .attribute("background-color", "white")
                    .close();
            top += STRIP_HEIGHT;
        }
        xml.close().close();
    }

    private void meta(String name, String content) {
        if (!content.isEmpty()) {
            xml.open("meta")
                    .attribute("name", name)
                    .attribute("content", content)
                    .close();
        }
    }

    private XmlWriter region(String id, int left, int top, int width, int height) {
        xml.open("region")
                .attribute("id", id)
                .attribute("left", Integer.toString(left))
                .attribute("top", Integer.toString(top));
        return size(width, height);
    }

    private XmlWriter size(int width, int height) {
        return xml.attribute("width", Integer.toString(width)).attribute("height", Integer.toString(height));
    }

    private static boolean isVideo(Import source) {
        return MediaAddresses.kindOf("ref", source.contentType(), source.src()) == MediaObject.Kind.VIDEO;
    }

    /** Leaves the element open. */
    private void media(Import source) {
        MediaObject.Kind kind = MediaAddresses.kindOf("ref", source.contentType(), source.src());
        MediaInterval part = MediaInterval.of(source.src());
        xml.open(kind == MediaObject.Kind.AUDIO ? "audio" : kind == MediaObject.Kind.VIDEO ? "video" : "ref")
                .attribute("src", part == null ? source.src() : part.resource())
                .optional("type", source.contentType())
                .optional("title", source.attributes().title())
                .attribute("region", mediaRegion)
                .optional("begin", source.start() == null ? "" : clock(export.seconds(source.start())))
                .optional("end", source.end() == null ? "" : clock(export.seconds(source.end())));
        if (part != null) {
            Rational end = part.interval().end();
            xml.attribute("clip-begin", "npt=" + clock(part.interval().start()))
                    .optional("clip-end", end == null ? "" : "npt=" + clock(end));
        }
    }

    /** An anchor for each region, in an object that begins at {@code origin}. An anchor must link, if only to its clip. */
    private void regions(Rational origin) {
        for (Export.Item item : marked) {
            Clip clip = item.clip();
            String id = unwrittenIds.getOrDefault(clip.key(), "");
            Rational end = item.end();
            if (end != null && !end.isAfter(origin.max(item.start()))) {
                export.cannotHold("the regions of clips that have no length, or are over before the video begins");
                continue;
            }
            Clip.Anchor self = new Clip.Anchor(Attributes.NONE, "#" + id, "");
            link("anchor", clip, Objects.requireNonNullElse(clip.anchor(), self))
                    .attribute("id", ids.claimNearest(AnchorRegions.ID_PREFIX + id))
                    .attribute("coords", AnchorRegions.coords(Objects.requireNonNull(clip.region())))
                    .attribute("begin", clock(item.start().max(origin).minus(origin)))
                    .optional("end", end == null ? "" : clock(end.minus(origin)))
                    .close();
        }
    }

    private void clip(Export.Item item, String pictureRegion) {
        Clip clip = item.clip();
        Clip.Anchor link = clip.anchor();
        String coords = clip.region() == null ? Export.meta(clip.metas(), SmilConverter.COORDS) : "";
        if (link != null && !coords.isEmpty()) {
            timed("text", TEXT_URI, mediaRegion, item.start(), item.end());
            link("anchor", clip, link)
                    .optional("id", unwrittenIds.getOrDefault(clip.key(), ""))
                    .attribute("coords", coords)
                    .close()
                    .close();
            if (clip.text().isEmpty() && clip.image() == null) {
                return;
            }
            unwrittenIds.put(clip.key(), "");
        } else if (link != null) {
            link("a", clip, link);
        }
        String strip = strips.getOrDefault(clip.track(), mediaRegion);
        Clip.Image image = clip.image();
        Caption caption = clip.caption();

        if (image != null) {
            timed("img", image.src(), pictureRegion, item.start(), item.end()).optional("alt", image.alt());
            finish(clip);
        }
        if (caption != null && !caption.paragraphs().isEmpty()) {
            for (SubtitleCue cue : SubtitleCue.of(item, export)) {
                timed("text", TEXT_URI + PercentEncoding.encode(plainText(cue)), strip, cue.start(), cue.end());
                finish(clip);
            }
        } else if (image == null || !clip.text().isEmpty()) {
            timed("text", TEXT_URI + PercentEncoding.encode(clip.text()), strip, item.start(), item.end());
            finish(clip);
        }
        if (link != null && coords.isEmpty()) {
            xml.close();
        }
    }

    private String plainText(SubtitleCue cue) {
        for (Caption.Inline inline : cue.content()) {
            if (inline instanceof Caption.Span || !cue.style().isEmpty()) {
                export.cannotHold("the styles of captions");
            }
        }
        return new Caption.Paragraph(Attributes.NONE, null, null, cue.content()).text();
    }

    private XmlWriter link(String element, Clip clip, Clip.Anchor link) {
        String show = Export.meta(clip.metas(), SmilConverter.SHOW);
        return xml.open(element)
                .attribute("href", link.href())
                .optional("title", link.text())
                .optional("show", show.equals("new") || show.equals("pause") ? show : "");
    }

    /** Without an end, an object stays as long as its {@code par} lasts. */
    private XmlWriter timed(String element, String src, String region, Rational begin, @Nullable Rational end) {
        return xml.open(element)
                .attribute("src", src)
                .attribute("region", region)
                .attribute("begin", clock(begin))
                .optional("end", end == null ? "" : clock(end));
    }

    /** Closes an element of a clip. The first carries the id, the title, and a description that captions would hide. */
    private void finish(Clip clip) {
        String id = unwrittenIds.remove(clip.key());
        if (id != null) {
            boolean both = clip.caption() != null && !clip.descriptions().isEmpty();
            xml.optional("id", id)
                    .optional("title", clip.attributes().title())
                    .optional("abstract", both ? clip.text() : "");
        }
        xml.close();
    }

    private static String clock(Rational seconds) {
        return seconds.toDecimal(9) + "s";
    }
}

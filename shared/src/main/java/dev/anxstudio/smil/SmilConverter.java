package dev.anxstudio.smil;

import dev.anxstudio.annotations.interchange.ClipCollector;
import dev.anxstudio.annotations.subtitles.CaptionBuilder;
import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Caption;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Ids;
import dev.anxstudio.document.Import;
import dev.anxstudio.document.Meta;
import dev.anxstudio.document.Overlaps;
import dev.anxstudio.document.Region;
import dev.anxstudio.document.Stream;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Ascii;
import dev.anxstudio.text.Strings;
import dev.anxstudio.time.Interval;
import dev.anxstudio.time.Rational;
import dev.anxstudio.time.Timestamp;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Turns a presentation into a document. */
final class SmilConverter {
    static final String META_PREFIX = "smil.";

    /** The metas of a clip that keep what CMML's link lacks. */
    static final String SHOW = META_PREFIX + "show";

    static final String COORDS = META_PREFIX + "coords";

    private static final String SECTIONS_TRACK = "sections";

    private final Presentation presentation;
    private final UnaryOperator<String> imageAddress;
    private final Problems problems;
    private final AnchorRegions regions;
    private final Ids ids = new Ids();

    /** The file's ids that no clip has yet. Each goes to its element's first showing, and later ones are numbered. */
    private final Set<String> reserved = new HashSet<>();

    private final Map<String, String> images = new HashMap<>();
    private final List<Clip> clips = new ArrayList<>();
    private final List<Import> imports = new ArrayList<>();

    /** If no audio or video was found at all, the caller could not open files, and the addresses are kept. */
    private final boolean keepMissing;

    SmilConverter(Presentation presentation, UnaryOperator<String> imageAddress, Problems problems) {
        this.imageAddress = imageAddress;
        this.presentation = presentation;
        this.problems = problems;
        this.regions = new AnchorRegions(presentation, problems);
        boolean found = false;
        for (ScheduledItem item : presentation.items()) {
            found |= isImport(item) && !item.missing();
        }
        this.keepMissing = !found;
        for (String id : presentation.begins().keySet()) {
            if (ids.claim(id) == null) {
                reserved.add(id);
            }
        }
    }

    Document document() {
        for (ScheduledItem item : presentation.items()) {
            if (isImport(item)) {
                source(item);
            }
            item(item);
            item.anchors().forEach(anchor -> anchor(anchor, item));
        }
        rejoinRegions();
        for (Presentation.Section section : presentation.sections()) {
            clips.add(clip(SECTIONS_TRACK, section.extent(), section.id(), section.title(), section.link())
                    .withDescription(section.summary()));
        }
        if (!presentation.layout().regions().isEmpty()) {
            lost("the layout; each region became a track");
        }
        if (presentation.loopStart() != null) {
            lost("the endless repeat at the end, which is played once");
        }
        Document document = Document.EMPTY
                .withStream(Stream.NONE.withImports(imports))
                .withHead(ClipCollector.head(presentation.title(), presentation.metas(), List.of()))
                .withClips(clips);
        // Groups nest and regions stack, so further tracks are to be expected and need no warning.
        return Overlaps.separate(document, clip -> Location.NONE, new Problems());
    }

    private static boolean isImport(ScheduledItem item) {
        return item.media().kind().isRecording();
    }

    private void source(ScheduledItem item) {
        MediaObject media = item.media();
        Rational begin = item.extent().start();
        Rational playEnd = item.playEnd();
        if (media.src().isEmpty() || begin.equals(playEnd)) {
            return;
        } else if (item.missing() && !keepMissing) {
            lost(Strings.quote(media.src()) + ", which is missing or cannot be read");
            return;
        }
        String part =
                item.clipBegin().signum() == 0 ? "" : "#t=" + item.clipBegin().toDecimal(9);
        imports.add(new Import(
                Attributes.NONE.withTitle(media.title()),
                media.src() + part,
                "",
                null,
                Timestamp.of(begin),
                playEnd == null ? null : Timestamp.of(playEnd),
                List.of()));
    }

    private void item(ScheduledItem item) {
        MediaObject media = item.media();
        boolean named = !(media.id() + media.title() + media.summary()).isEmpty() || item.link() != null;
        if ((isImport(item) || item.holdsOnlyAnchors()) && !named) {
            return;
        }
        Clip clip = clip(track(item), item.extent(), media.id(), media.title(), item.link())
                .withDescription(media.summary());
        List<Meta> metas = new ArrayList<>(clip.metas());
        metas.addAll(media.metas());
        clip = clip.withMetas(metas);
        if (media.kind() == MediaObject.Kind.IMAGE && !media.src().isEmpty()) {
            String src = images.computeIfAbsent(media.src(), imageAddress);
            clip = clip.withImage(new Clip.Image(Attributes.NONE, src, media.alt()));
            if (!MediaAddresses.hasScheme(src)) {
                problems.warn(
                        Location.NONE,
                        "images are referred to, not packed; keep them in the same place beside the output");
            }
        } else if (!item.texts().isEmpty()) {
            clip = clip.withCaption(caption(item));
        } else if (!isImport(item)) {
            lost(Strings.quote(media.src()) + "; its clip has the alt text and a link to it");
            clip = clip.withDescription(media.summary().isEmpty() ? media.alt() : media.summary());
            if (clip.anchor() == null && !media.src().isEmpty()) {
                clip = clip.withAnchor(new Clip.Anchor(Attributes.NONE, media.src(), media.alt()));
            }
        }
        clips.add(clip);
    }

    private static @Nullable Caption caption(ScheduledItem item) {
        List<Caption.Paragraph> paragraphs = new ArrayList<>();
        boolean timed = item.media().kind() == MediaObject.Kind.TIMED_TEXT;
        for (ScheduledItem.Text text : item.texts()) {
            CaptionBuilder builder = new CaptionBuilder();
            builder.text(text.text());
            Caption caption = builder.caption();
            Rational end = text.extent().end();
            if (caption != null) {
                paragraphs.add(new Caption.Paragraph(
                        Attributes.NONE,
                        timed ? Timestamp.of(text.extent().start()) : null,
                        timed && end != null ? Timestamp.of(end) : null,
                        caption.paragraphs().get(0).content()));
            }
        }
        return paragraphs.isEmpty() ? null : new Caption(Attributes.NONE, paragraphs);
    }

    private void anchor(Anchor anchor, ScheduledItem item) {
        Clip clip = clip(track(item) + "-links", anchor.extent(), anchor.id(), "", anchor.link());
        Region region = anchor.coords().isEmpty() ? null : regions.of(anchor, item);
        List<Meta> metas = new ArrayList<>(clip.metas());
        if (region == null && !anchor.coords().isEmpty()) {
            metas.add(Meta.of(COORDS, anchor.coords()));
        }
        clips.add(clip.withMetas(metas).withRegion(region));
    }

    /** Gives each region that {@link SmilWriter} put into an anchor back to its clip. */
    private void rejoinRegions() {
        Map<String, Clip> carriers = new HashMap<>();
        for (Clip clip : clips) {
            if (clip.id().startsWith(AnchorRegions.ID_PREFIX) && clip.region() != null) {
                carriers.put(clip.id().substring(AnchorRegions.ID_PREFIX.length()), clip);
            }
        }
        Set<String> joined = new HashSet<>();
        clips.replaceAll(clip -> {
            Clip carrier = carriers.get(clip.id());
            if (carrier == null
                    || !carrier.start().equals(clip.start())
                    || !Objects.equals(carrier.end(), clip.end())) {
                return clip;
            }
            joined.add(carrier.id());
            return clip.withRegion(carrier.region());
        });
        clips.removeIf(clip -> joined.contains(clip.id()));
    }

    private static String track(ScheduledItem item) {
        return item.region().id().isEmpty() ? Clip.DEFAULT_TRACK : item.region().id();
    }

    /** An item that begins as the presentation ends stays visible, as it does in a player. */
    private Clip clip(String track, Interval extent, String id, String title, @Nullable Hyperlink link) {
        boolean atTheEnd =
                extent.start().equals(presentation.duration()) && extent.start().equals(extent.end());
        Clip clip = ClipCollector.clip(track, extent.start(), atTheEnd ? null : extent.end())
                .withAttributes(Attributes.NONE
                        .withId(id.isEmpty() || reserved.remove(id) ? id : ids.claimNearest(id))
                        .withTitle(title));
        if (link == null) {
            return clip;
        }
        List<Meta> show = link.show() == Hyperlink.Show.REPLACE
                ? List.of()
                : List.of(Meta.of(SHOW, Ascii.lower(link.show().name())));
        return clip.withAnchor(new Clip.Anchor(Attributes.NONE, link.href(), link.title()))
                .withMetas(show);
    }

    private void lost(String what) {
        problems.warn(Location.NONE, "not carried over from SMIL: " + what);
    }
}

package dev.anxstudio.client.overlay;

import dev.anxstudio.document.Attributes;
import dev.anxstudio.document.Clip;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.Region;
import dev.anxstudio.document.Vocabulary;
import dev.anxstudio.document.outline.TrackRoles;
import dev.anxstudio.text.json.Json;
import java.util.List;

/**
 * Makes the element that outlines a region, for a container that has the picture's size. The page styles it by its
 * parts: {@code region}, with {@code point} and {@code hotspot}, and {@code region-label}.
 */
public final class RegionRenderer {
    /** How long the region of a clip without length stays. */
    public static final int MOMENT_SECONDS = 1;

    /** In percent. Nearer than this to the top, a label has no room above; beyond the other, none to the right. */
    private static final int TOP_MARGIN = 12;

    private static final int RIGHT_PART = 60;

    private RegionRenderer() {}

    /** With an {@code href} it is a link, whose name is the label. {@code colour} is CSS that is known to be safe. */
    static Json element(Region region, String label, String colour, String href) {
        Json name = ClipRenderer.withText("span", Attributes.NONE.withDir("auto"), label);
        String below = region.y() < TOP_MARGIN ? " below" : "";
        name.get("attributes").put("part", "region-label" + below + (region.x() > RIGHT_PART ? " leftward" : ""));
        Json outline = ClipRenderer.element(
                href.isEmpty() ? "div" : "a", Attributes.NONE, label.isEmpty() ? List.of() : List.of(name));
        // A small region lies over a large one, so that both can be clicked.
        int level = (int) (10_000 - region.width() * region.height());
        Json attributes = outline.get("attributes")
                .put("part", "region" + (region.isPoint() ? " point" : "") + (href.isEmpty() ? "" : " hotspot"))
                .put("style", css(region, colour) + "z-index:" + level);
        if (!href.isEmpty()) {
            attributes.put("href", href);
        }
        return outline;
    }

    /** That of the clip's entry in the vocabulary, else the track's; empty if neither states one. */
    static String colour(Clip clip, Document document, TrackRoles roles) {
        ClipTrack track = roles.source(clip.track());
        for (Vocabulary vocabulary : document.vocabularies()) {
            Vocabulary.Entry entry =
                    vocabulary.name().equals(track.vocabulary()) ? vocabulary.entry(roles.text(clip)) : null;
            if (entry != null && !entry.colour().isEmpty()) {
                return entry.colour();
            }
        }
        return track.colour();
    }

    /** The declarations that place a region and give it its colour, if that is not empty. */
    public static String css(Region region, String colour) {
        return "left:" + Region.decimal(region.x()) + "%;top:" + Region.decimal(region.y()) + "%;width:"
                + Region.decimal(region.width()) + "%;height:" + Region.decimal(region.height()) + "%;"
                + (colour.isEmpty() ? "" : "--region:" + colour + ";");
    }
}

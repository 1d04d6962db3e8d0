package dev.anxstudio.smil;

import dev.anxstudio.document.Region;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Strings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the {@code coords} of anchors into regions of the main picture, and back. */
final class AnchorRegions {
    /** Begins the id of an anchor that only carries the region of the element whose id follows. */
    static final String ID_PREFIX = "region-of-";

    private final List<ScheduledItem> videos = new ArrayList<>();
    private final Problems problems;

    AnchorRegions(Presentation presentation, Problems problems) {
        this.problems = problems;
        for (ScheduledItem item : presentation.items()) {
            if (item.media().kind() == MediaObject.Kind.VIDEO) {
                videos.add(item);
            }
        }
    }

    static String coords(Region region) {
        return Region.decimal(region.x()) + "%," + Region.decimal(region.y()) + "%," + Region.decimal(region.right())
                + "%," + Region.decimal(region.bottom()) + "%";
    }

    /** The region that an anchor with {@code coords} marks; null, with a warning, if it cannot be one. */
    @Nullable
    Region of(Anchor anchor, ScheduledItem item) {
        double left = anchor.area().get(0).value();
        double top = anchor.area().get(1).value();
        double right = anchor.area().get(2).value();
        double bottom = anchor.area().get(3).value();
        String fault = "";
        if (!isOnMainPicture(anchor, item)) {
            fault = "are not on the main picture";
        } else if (!anchor.isInPercent()) {
            fault = "are in pixels of something whose size is not known";
        } else if (right < left || bottom < top) {
            fault = "end before they begin";
        } else if (Math.max(left, top) > 100 || Math.min(right, bottom) < 0) {
            fault = "lie outside the picture";
        }
        if (!fault.isEmpty()) {
            warn(anchor, fault + ", so they were kept as metadata and mark no region");
            return null;
        }
        if (Math.min(left, top) < 0 || Math.max(right, bottom) > 100) {
            warn(anchor, "reach outside the picture, so their region was cut to it");
        }
        return Region.between(left, top, right, bottom);
    }

    /** That is the first video on show, with any empty text laid over it. Without a video, any object is. */
    private boolean isOnMainPicture(Anchor anchor, ScheduledItem item) {
        for (ScheduledItem video : videos) {
            if (video.extent().contains(anchor.extent().start())) {
                return video.region().equals(item.region())
                        && (item.holdsOnlyAnchors() || video.media().equals(item.media()));
            }
        }
        return true;
    }

    private void warn(Anchor anchor, String fault) {
        problems.warn(Location.NONE, "the coords " + Strings.quote(anchor.coords()) + " " + fault);
    }
}

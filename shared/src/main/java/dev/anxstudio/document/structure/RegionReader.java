package dev.anxstudio.document.structure;

import dev.anxstudio.document.Clip;
import dev.anxstudio.document.Meta;
import dev.anxstudio.document.Region;
import dev.anxstudio.io.InputException;
import dev.anxstudio.io.Location;
import dev.anxstudio.io.Problems;
import dev.anxstudio.text.Strings;
import java.util.ArrayList;
import java.util.List;

/** What every format does with the text of a region. */
public final class RegionReader {
    private RegionReader() {}

    /** The clip with this region. One that cannot be used is reported, and its text stays in sight as metadata. */
    public static Clip read(Clip clip, String text, Location place, Problems problems) {
        if (Strings.isBlank(text)) {
            return clip;
        }
        String fault = "a clip has only one region, so not " + Strings.quote(text);
        try {
            if (clip.region() == null) {
                return clip.withRegion(Region.parse(text));
            }
        } catch (InputException unreadable) {
            fault = unreadable.reason();
        }
        problems.violation(place, fault + "; it was kept as metadata");
        List<Meta> metas = new ArrayList<>(clip.metas());
        metas.add(Meta.of("region", text));
        return clip.withMetas(metas);
    }
}

package dev.anxstudio.client.studio.files;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.ui.TemplateView;
import dev.anxstudio.client.studio.ui.Wording;
import dev.anxstudio.document.ClipTrack;
import dev.anxstudio.document.Document;
import dev.anxstudio.document.structure.TrackTree;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/** A tick box for each track, indented as the tracks depend on each other. */
public final class TrackBoxes {
    private TrackBoxes() {}

    /** Returns the boxes by the name of their track. {@code remark} gives what goes before a track's count of clips. */
    public static Map<String, Html> addTo(Html list, Document document, UnaryOperator<String> remark) {
        Map<String, Html> boxes = new LinkedHashMap<>();
        Map<String, Integer> counts = new HashMap<>();
        document.clips().forEach(clip -> counts.merge(clip.track(), 1, Integer::sum));
        for (ClipTrack track : document.declaredTracks()) {
            counts.merge(track.overflowOf(), counts.getOrDefault(track.name(), 0), Integer::sum);
        }
        TrackTree tree = TrackTree.ofChoices(document);
        for (ClipTrack track : tree.tracks()) {
            String name = track.name();
            TemplateView row = new TemplateView("track-box");
            row.root().getStyle().setProperty("--depth", Integer.toString(tree.depth(track.name())));
            row.get("name").setText(name);
            row.get("note").setText(remark.apply(name) + Wording.count(counts.getOrDefault(name, 0), "clip"));
            boxes.put(name, row.get("box"));
            list.append(row.root());
        }
        return boxes;
    }
}

package dev.anxstudio.client.studio.cameras;

import dev.anxstudio.client.browser.Html;
import dev.anxstudio.client.studio.session.MediaChoices;
import dev.anxstudio.client.studio.session.ProjectMedia;
import dev.anxstudio.client.studio.session.ProjectMedium;
import java.util.ArrayList;
import java.util.List;

/** Puts each picture in its place on the stage. A picture keeps that place while others begin and end. */
public final class PictureTiles {
    private final ProjectMedia media;
    private final Html stage;
    private final Html pictures;

    public PictureTiles(ProjectMedia media, Html stage, Html pictures) {
        this.media = media;
        this.stage = stage;
        this.pictures = pictures;
    }

    /** Returns whether any picture shows at this time. */
    public boolean show(double time) {
        int tiles = media.places(MediaChoices.Showing::tile);
        List<ProjectMedium> shown = new ArrayList<>();
        for (int i = 0; i < tiles; i++) {
            int tile = i;
            ProjectMedium video = media.videoAt(time, source -> source.showing().tile() == tile);
            if (video != null) {
                shown.add(video);
                set(video.container(), "data-tile", Integer.toString(tile));
                set(video.container(), "data-title", video.title());
            }
        }
        for (ProjectMedium source : media.all()) {
            if (!pictures.contains(source.container())) {
                pictures.append(source.container());
            }
            source.container().setHidden(!shown.contains(source));
        }
        set(stage, "data-tiles", Integer.toString(tiles));
        return !shown.isEmpty();
    }

    /** This runs for every frame, and even an unchanged attribute has the browser work out styles again. */
    private static void set(Html element, String attribute, String value) {
        if (!element.attribute(attribute).equals(value)) {
            element.setAttribute(attribute, value);
        }
    }
}

package dev.anxstudio.client.studio.session;

import dev.anxstudio.client.studio.model.OverlapRows;
import dev.anxstudio.client.worker.studio.MediaInfo;
import java.util.ArrayList;
import java.util.List;

/**
 * Which of a project's files are seen, heard and drawn as a waveform. That is each person's own choice, so this browser
 * remembers it and the document does not. It holds only for files that play together with others.
 */
public final class MediaChoices {
    /** More would be too small to see, and too much to decode. */
    public static final int MAX_PICTURES = 4;

    /** In place of a tile or a row: it is not shown. */
    public static final int NOWHERE = -1;

    /** What can be turned on and off for a file. */
    public enum Aspect {
        PICTURE,
        SOUND,
        WAVEFORM
    }

    /**
     * What comes of the choices for one file.
     *
     * @param tile its place on the stage, or {@link #NOWHERE}
     * @param crowdedOut whether its picture is wanted, but all places are taken
     * @param waveformRow its place above the tracks, or {@link #NOWHERE}
     */
    public record Showing(boolean withOthers, int tile, boolean crowdedOut, boolean heard, int waveformRow) {
        static final Showing UNKNOWN = new Showing(false, NOWHERE, false, false, NOWHERE);

        public boolean has(Aspect aspect) {
            return switch (aspect) {
                case PICTURE -> tile != NOWHERE;
                case SOUND -> heard;
                case WAVEFORM -> waveformRow != NOWHERE;
            };
        }
    }

    private final WorkspaceHost host;
    private final String project;

    MediaChoices(WorkspaceHost host, String project) {
        this.host = host;
        this.project = project;
    }

    void set(ProjectMedium medium, Aspect aspect, boolean on) {
        host.setPreference(key(medium, aspect), on ? "on" : "off");
    }

    /** Tells each medium how it shows. */
    void apply(List<ProjectMedium> all) {
        List<ProjectMedium> seen = wanted(all, Aspect.PICTURE);
        List<ProjectMedium> heard = wanted(all, Aspect.SOUND);
        List<ProjectMedium> drawn = wanted(all, Aspect.WAVEFORM);
        int[] tiles = rowsOf(seen);
        int[] rows = rowsOf(drawn);
        for (ProjectMedium medium : all) {
            int tile = seen.contains(medium) ? tiles[seen.indexOf(medium)] : NOWHERE;
            medium.show(new Showing(
                    playsWithAny(medium, all),
                    tile < MAX_PICTURES ? tile : NOWHERE,
                    tile >= MAX_PICTURES,
                    heard.contains(medium),
                    drawn.contains(medium) ? rows[drawn.indexOf(medium)] : NOWHERE));
        }
    }

    /** Unless it is asked for, a further camera's sound is off: it would be an echo of the first. */
    private List<ProjectMedium> wanted(List<ProjectMedium> all, Aspect aspect) {
        List<ProjectMedium> wanted = new ArrayList<>();
        List<ProjectMedium> earlier = new ArrayList<>();
        for (ProjectMedium medium : all) {
            if (aspect == Aspect.PICTURE ? medium.hasVideo() : medium.hasSound()) {
                boolean echo = aspect != Aspect.PICTURE && medium.hasVideo() && playsWithAny(medium, earlier);
                if (!playsWithAny(medium, all)
                        || host.preference(key(medium, aspect), echo ? "off" : "on")
                                .equals("on")) {
                    wanted.add(medium);
                }
                earlier.add(medium);
            }
        }
        return wanted;
    }

    private static boolean playsWithAny(ProjectMedium medium, List<ProjectMedium> others) {
        return others.stream()
                .anyMatch(other -> !other.equals(medium)
                        && OverlapRows.overlap(
                                other.placement().span(), medium.placement().span()));
    }

    private static int[] rowsOf(List<ProjectMedium> media) {
        return OverlapRows.of(
                media.stream().map(medium -> medium.placement().span()).toList());
    }

    /** By a hash, so that no file's name stays in the browser after its project has gone. */
    private String key(ProjectMedium medium, Aspect aspect) {
        MediaInfo info = medium.info();
        String file = medium.name() + (info == null ? "" : info.fingerprint());
        return "media." + project + "." + file.hashCode() + "." + aspect.name();
    }
}

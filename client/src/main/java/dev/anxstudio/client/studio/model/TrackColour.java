package dev.anxstudio.client.studio.model;

/**
 * The colour of a track or a clip.
 *
 * @param index into the theme's palette
 * @param chosen {@code #rrggbb}, which takes the palette's place; or empty
 */
public record TrackColour(int index, String chosen) {
    /** This colour, unless {@code other} is one. Files can hold any text there, which must not reach a style sheet. */
    public TrackColour or(String other) {
        boolean valid = other.length() == 7 && other.charAt(0) == '#';
        for (int i = 1; valid && i < other.length(); i++) {
            valid = "0123456789abcdefABCDEF".indexOf(other.charAt(i)) >= 0;
        }
        return valid ? new TrackColour(index, other) : this;
    }

    public String css() {
        return chosen.isEmpty() ? "var(--track-" + index + ")" : chosen;
    }
}

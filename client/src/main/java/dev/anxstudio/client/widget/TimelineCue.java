package dev.anxstudio.client.widget;

/**
 * A clip or a line of a caption, as far as lists and the playhead care.
 *
 * @param index its place among the display model's clips, or among its lines
 * @param label empty if it has no place in a list
 */
record TimelineCue(
        int index,
        String id,
        String track,
        double start,
        double end,
        String label,
        String detail,
        String lang,
        String dir) {}

package dev.anxstudio.client.widget;

/**
 * What a viewer sees with one track chosen.
 *
 * @param choice the place of that choice among the display model's
 * @param contents the clips that the table of contents lists
 * @param transcript the lines that the transcript lists
 * @param captions the lines for over the picture
 */
record TrackView(String track, int choice, CueIndex contents, CueIndex transcript, CueIndex captions) {
    static final TrackView NONE = new TrackView("", -1, CueIndex.NONE, CueIndex.NONE, CueIndex.NONE);
}

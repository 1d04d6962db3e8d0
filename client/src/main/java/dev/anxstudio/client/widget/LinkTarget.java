package dev.anxstudio.client.widget;

/**
 * A source for the widget to open, and where in it to begin.
 *
 * @param src an absolute URL, with any deep link
 * @param annotations an absolute URL, or empty
 * @param time where to begin instead of at the deep link; or NaN
 */
record LinkTarget(String src, String annotations, double time) {
    static final LinkTarget NOWHERE = new LinkTarget("", "", Double.NaN);
}

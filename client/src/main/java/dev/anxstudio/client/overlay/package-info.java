/**
 * Draws captions, links and clips over the picture, in the studio and in the widget. A document is first made a display
 * model: plain JSON with times in seconds, content as trees of harmless elements, and CSS that can load nothing. For
 * the widget a worker writes that, so that its first script needs no parser. {@link Overlay} draws the model's items.
 */
@NullMarked
package dev.anxstudio.client.overlay;

import org.jspecify.annotations.NullMarked;

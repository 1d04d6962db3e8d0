/**
 * A document made ready for display: plain JSON with times in seconds, content as trees of harmless elements, and CSS
 * that can load nothing. The worker writes it, so that the widget's first script needs no parser.
 */
@NullMarked
package dev.anxstudio.client.overlay;

import org.jspecify.annotations.NullMarked;

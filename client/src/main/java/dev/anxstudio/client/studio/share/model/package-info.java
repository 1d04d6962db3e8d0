/**
 * The reasoning behind working together, with no browser in it: addresses, where a colleague's playhead is by now, and
 * how edits and their differences are put into words.
 */
@NullMarked
package dev.anxstudio.client.studio.share.model;

import org.jspecify.annotations.NullMarked;

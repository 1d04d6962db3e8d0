/**
 * The editor's rules, with no browser in them: where clips lie, what is in view, what snaps to what, and what each
 * editing command does to a project. Times here are {@code double} seconds on the document's axis, for drawing; they
 * become exact again as they are stored.
 */
@NullMarked
package dev.anxstudio.client.studio.model;

import org.jspecify.annotations.NullMarked;

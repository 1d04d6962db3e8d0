/**
 * The side panel's pages: the inspectors of a clip and of the recording, and the CMML source.
 * Each keystroke in them is an edit, and an edit from elsewhere never moves their focus or caret.
 */
@NullMarked
package dev.anxstudio.client.studio.panels;

import org.jspecify.annotations.NullMarked;

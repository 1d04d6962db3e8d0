/** Describes commits and changes in words, for the history, the conflicts and the rejected edits. */
@NullMarked
package dev.anxstudio.client.studio.changes;

import org.jspecify.annotations.NullMarked;

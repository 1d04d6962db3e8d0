/**
 * The List tab: the transcript as a table, with a row for each utterance and a column for each associated track, the
 * keys of a typist, and find and replace. An edit from elsewhere never moves its focus or caret.
 */
@NullMarked
package dev.anxstudio.client.studio.table;

import org.jspecify.annotations.NullMarked;

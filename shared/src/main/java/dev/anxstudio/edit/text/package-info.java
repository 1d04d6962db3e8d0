/**
 * Typing together. A {@link dev.anxstudio.edit.text.Keystroke} is a splice in the text as its author saw it. A {@link
 * dev.anxstudio.edit.text.TextHistory} knows who lately added and removed each character, so it can tell which text
 * that was, and where the splice belongs now.
 */
@NullMarked
package dev.anxstudio.edit.text;

import org.jspecify.annotations.NullMarked;

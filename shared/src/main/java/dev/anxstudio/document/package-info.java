/**
 * The one immutable model that every annotation format is read into and written from. It is CMML 3.1's, with that
 * specification's names. A text attribute that is absent is the empty string; an absent part is null.
 */
@NullMarked
package dev.anxstudio.document;

import org.jspecify.annotations.NullMarked;

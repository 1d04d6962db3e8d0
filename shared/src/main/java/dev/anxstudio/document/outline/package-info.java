/**
 * What an audience sees of a document: its contents, its transcript and its choices of captions. The widget and the
 * published pages both follow these rules. Internal.
 */
@NullMarked
package dev.anxstudio.document.outline;

import org.jspecify.annotations.NullMarked;

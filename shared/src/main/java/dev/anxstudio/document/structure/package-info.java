/**
 * The rules of dependent tracks: which clip is whose parent, where a relation puts a child, and what breaks those rules.
 * Readers, writers and edits share them. This package is not part of the library's interface.
 */
@NullMarked
package dev.anxstudio.document.structure;

import org.jspecify.annotations.NullMarked;

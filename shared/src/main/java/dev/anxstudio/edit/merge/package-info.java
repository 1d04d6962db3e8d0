/** Three-way merging of texts, lists and JSON values. It knows nothing of projects. */
@NullMarked
package dev.anxstudio.edit.merge;

import org.jspecify.annotations.NullMarked;

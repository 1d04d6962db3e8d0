/**
 * Edits as operations. A {@link dev.anxstudio.edit.Project} changes only by applying an
 * {@link dev.anxstudio.edit.Operation}, which merges with whatever was done since it was made. A
 * {@link dev.anxstudio.edit.sync.Replica} is one editor's copy: it makes and undoes operations, and keeps in step with the
 * server's log of them.
 */
@NullMarked
package dev.anxstudio.edit;

import org.jspecify.annotations.NullMarked;

/**
 * Each project's log of operations. The database orders it: a node locks the project's row, merges what was submitted,
 * commits, and only then notifies anyone. Snapshots keep opening a project quick however long its log is.
 */
@NullMarked
package dev.anxstudio.server.project.log;

import org.jspecify.annotations.NullMarked;

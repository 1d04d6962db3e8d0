/** Keeps an editor's replica in step with the server's log: commits, snapshots, the journal and the socket's messages. */
@NullMarked
package dev.anxstudio.edit.sync;

import org.jspecify.annotations.NullMarked;

/**
 * A shared project while it is open: the socket that keeps it in step, the others who are there, and the edits that
 * conflict or were rejected. {@code BackgroundSync} sends the edits of projects that are closed. The protocol itself is
 * {@link dev.anxstudio.edit.sync.SyncClient}.
 */
@NullMarked
package dev.anxstudio.client.studio.live;

import org.jspecify.annotations.NullMarked;

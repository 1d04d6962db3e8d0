/**
 * Editing together over WebSocket. A room holds one project's connections on this node: it passes on the log's commits
 * and says who is where. The messages are {@link dev.anxstudio.edit.sync.SyncMessage}'s.
 */
@NullMarked
package dev.anxstudio.server.project.live;

import org.jspecify.annotations.NullMarked;

/**
 * The state of one open project: its edits, its media, the playhead and the selection. Every view reads from the
 * {@link dev.anxstudio.client.studio.session.Workspace}, changes things only through it, and listens to its signals.
 */
@NullMarked
package dev.anxstudio.client.studio.session;

import org.jspecify.annotations.NullMarked;

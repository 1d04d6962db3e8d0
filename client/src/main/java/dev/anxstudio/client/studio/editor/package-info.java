/**
 * The editor's screen: it puts the player, the side panel and the timeline together, and defines the commands and
 * their keys. {@link dev.anxstudio.client.studio.editor.EditorScreen} is also where a further feature plugs in.
 */
@NullMarked
package dev.anxstudio.client.studio.editor;

import org.jspecify.annotations.NullMarked;

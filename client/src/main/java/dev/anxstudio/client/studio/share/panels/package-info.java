/**
 * The Comments and History tabs of the side panel. Comments are edits like any other, so they work offline; the
 * history is read from the server.
 */
@NullMarked
package dev.anxstudio.client.studio.share.panels;

import org.jspecify.annotations.NullMarked;

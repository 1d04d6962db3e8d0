/**
 * All that a server adds to the studio, joined to it as one {@link dev.anxstudio.client.studio.app.Extension}. On a
 * static host only the comments remain, and "Share" explains what it would need.
 */
@NullMarked
package dev.anxstudio.client.studio.collaboration;

import org.jspecify.annotations.NullMarked;

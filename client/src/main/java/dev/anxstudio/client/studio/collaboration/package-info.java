/**
 * Wires the features that need a server ({@code accounts}, {@code projects}, {@code sharing}, {@code live}, {@code
 * transfer}, {@code history}) and {@code comments} into the studio, as one {@link
 * dev.anxstudio.client.studio.app.Extension}. On a static host only the comments remain, and "Share" explains what it
 * would need.
 */
@NullMarked
package dev.anxstudio.client.studio.collaboration;

import org.jspecify.annotations.NullMarked;

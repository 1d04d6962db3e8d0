/** Coding a recording as it plays: a key or a button for each value of a track's vocabulary. */
@NullMarked
package dev.anxstudio.client.studio.coding;

import org.jspecify.annotations.NullMarked;

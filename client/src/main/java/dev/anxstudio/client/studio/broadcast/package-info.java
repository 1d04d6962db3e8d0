/** A shared project on air: sending it from this tab, and watching what any source sends. */
@NullMarked
package dev.anxstudio.client.studio.broadcast;

import org.jspecify.annotations.NullMarked;

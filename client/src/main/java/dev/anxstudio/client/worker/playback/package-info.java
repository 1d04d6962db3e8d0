/**
 * The workers behind playback. They read recordings by range requests, rewrap their packets for Media Source
 * Extensions, decode Theora and read annotations, all with blocking calls that would stall a page.
 */
@NullMarked
package dev.anxstudio.client.worker.playback;

import org.jspecify.annotations.NullMarked;

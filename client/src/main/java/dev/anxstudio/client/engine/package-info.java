/**
 * The worker behind playback. It reads recordings by range requests, rewraps their packets for Media Source
 * Extensions, decodes Theora and reads annotations, all with blocking calls that would stall a page.
 */
@NullMarked
package dev.anxstudio.client.engine;

import org.jspecify.annotations.NullMarked;

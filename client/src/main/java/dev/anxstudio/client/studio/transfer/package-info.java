/**
 * A shared project's recordings, on their way to the server and from it. Files move in slices, so that progress shows
 * and a broken transfer goes on from where it was.
 */
@NullMarked
package dev.anxstudio.client.studio.transfer;

import org.jspecify.annotations.NullMarked;

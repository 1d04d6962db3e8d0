/**
 * Uploads and downloads of a shared project's media. Files are sent in chunks, so that progress shows and a broken
 * transfer goes on from where it was.
 */
@NullMarked
package dev.anxstudio.client.studio.transfer;

import org.jspecify.annotations.NullMarked;

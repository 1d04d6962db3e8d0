/**
 * Coded audio and video, whatever the container: tracks, packets, and the two interfaces that each container
 * implements to read and write them. Nothing here decodes.
 */
@NullMarked
package dev.anxstudio.media;

import org.jspecify.annotations.NullMarked;

/**
 * The list of containers, each in a package below this one. It tells a file's format from its content and opens it,
 * finds the muxer for an extension, and chooses how a track is wrapped for a browser.
 */
@NullMarked
package dev.anxstudio.containers;

import org.jspecify.annotations.NullMarked;

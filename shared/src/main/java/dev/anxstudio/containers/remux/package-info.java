/**
 * What every muxer does before it writes: it chooses the tracks that its container holds, and drops the packets that
 * are neither shown nor needed to decode those that are.
 */
@NullMarked
package dev.anxstudio.containers.remux;

import org.jspecify.annotations.NullMarked;

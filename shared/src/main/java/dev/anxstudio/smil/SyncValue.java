package dev.anxstudio.smil;

import dev.anxstudio.io.Location;
import dev.anxstudio.time.Rational;

/**
 * The value of {@code begin} or {@code end}.
 *
 * @param sibling the id of the element that it counts from; empty if it counts from the implicit begin
 * @param fromEnd whether it is the sibling's end, as opposed to a time after the sibling's begin
 */
record SyncValue(String sibling, boolean fromEnd, Rational offset, Location location) {}

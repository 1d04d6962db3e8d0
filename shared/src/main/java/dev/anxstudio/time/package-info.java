/**
 * Exact time. Values are rationals, never floating point; a {@link dev.anxstudio.time.Timestamp} also keeps the
 * spelling that its author used. Temporal URIs are parsed here too.
 */
@NullMarked
package dev.anxstudio.time;

import org.jspecify.annotations.NullMarked;

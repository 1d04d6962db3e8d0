/**
 * Media and annotations in one file. {@link dev.anxstudio.annodex.Annodex} builds it, and
 * {@link dev.anxstudio.annodex.Recording} reads, cuts and converts it, or any other media. Times here are on the
 * basetime axis.
 */
@NullMarked
package dev.anxstudio.annodex;

import org.jspecify.annotations.NullMarked;

/**
 * Writing Ogg links. Page sources supply each stream's pages, copied from Ogg or packed from any other container; they
 * are interleaved by time once to measure and index them, and again, if need be, to write them.
 */
@NullMarked
package dev.anxstudio.ogg.mux;

import org.jspecify.annotations.NullMarked;

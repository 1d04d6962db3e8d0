/** Transcripts in plain text, with a time above each passage. */
@NullMarked
package dev.anxstudio.annotations.transcript;

import org.jspecify.annotations.NullMarked;

/** Praat's TextGrid files, in the long and the short text form. Tiers are tracks, and empty intervals are gaps. */
@NullMarked
package dev.anxstudio.annotations.textgrid;

import org.jspecify.annotations.NullMarked;

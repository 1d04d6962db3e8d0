/** Timed Text: TTML, with its profiles DFXP, IMSC and EBU-TT. */
@NullMarked
package dev.anxstudio.annotations.ttml;

import org.jspecify.annotations.NullMarked;

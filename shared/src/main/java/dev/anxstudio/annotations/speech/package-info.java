/** What speech recognisers and diarisers write: segments by speaker, and the timed words in them. */
@NullMarked
package dev.anxstudio.annotations.speech;

import org.jspecify.annotations.NullMarked;

/**
 * The Continuous Media Markup Language, versions 1.0 to 3.1, as files and as the packets of a bitstream. Reading takes
 * what it can from any version and reports the rest; writing keeps to one version's grammar and says what was lost.
 */
@NullMarked
package dev.anxstudio.cmml;

import org.jspecify.annotations.NullMarked;

/**
 * Ogg's framing (RFC 3533): pages, their checksums, and the packets laced across them. A page's body stays in its
 * source until it is written or a packet is read.
 */
@NullMarked
package dev.anxstudio.ogg.page;

import org.jspecify.annotations.NullMarked;

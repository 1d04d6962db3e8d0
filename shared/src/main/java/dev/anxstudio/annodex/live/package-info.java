/** The open-ended Annodex stream of a broadcast: stored segments of media, with clips put in as they are edited. */
@NullMarked
package dev.anxstudio.annodex.live;

import org.jspecify.annotations.NullMarked;

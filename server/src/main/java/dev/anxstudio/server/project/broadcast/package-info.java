/** Receiving a broadcast, storing it in segments, and making it an original when it is over. */
@NullMarked
package dev.anxstudio.server.project.broadcast;

import org.jspecify.annotations.NullMarked;

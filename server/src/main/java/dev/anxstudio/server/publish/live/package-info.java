/** Serving a broadcast while it is on air, to the public and to the project's members. */
@NullMarked
package dev.anxstudio.server.publish.live;

import org.jspecify.annotations.NullMarked;

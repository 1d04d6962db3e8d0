/** Puts the server together from its parts, each of which is a package below this one. */
@NullMarked
package dev.anxstudio.server;

import org.jspecify.annotations.NullMarked;

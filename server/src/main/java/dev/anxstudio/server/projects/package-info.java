/** Projects as wholes: making, listing, renaming and copying them, and the trash. */
@NullMarked
package dev.anxstudio.server.projects;

import org.jspecify.annotations.NullMarked;

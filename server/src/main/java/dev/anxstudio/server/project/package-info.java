/** Whole projects: making, listing, renaming and copying them, and the trash. */
@NullMarked
package dev.anxstudio.server.project;

import org.jspecify.annotations.NullMarked;

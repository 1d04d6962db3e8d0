/** A person's projects page by page, with each one's length and whether it has changed since they looked. */
@NullMarked
package dev.anxstudio.server.project.listing;

import org.jspecify.annotations.NullMarked;

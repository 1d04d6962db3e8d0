/**
 * Finds clips. The database keeps a row for each clip, and each node keeps the words of each recording in memory, made
 * from those rows. So both databases give the same answers, and a search counts every match. All tables here are
 * caches, rebuilt from their sources.
 */
@NullMarked
package dev.anxstudio.server.search;

import org.jspecify.annotations.NullMarked;

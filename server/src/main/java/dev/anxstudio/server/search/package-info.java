/**
 * Finds clips. Java decides what a word is and how results rank, so both databases give the same answers; each
 * database's own full-text index finds the candidates. All tables here are caches, rebuilt from their sources.
 */
@NullMarked
package dev.anxstudio.server.search;

import org.jspecify.annotations.NullMarked;

/**
 * Adds other sites' recordings to the search. Only {@code anx crawl} comes here: no route can make the server fetch an
 * address.
 */
@NullMarked
package dev.anxstudio.server.crawl;

import org.jspecify.annotations.NullMarked;

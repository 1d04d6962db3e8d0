/**
 * What the studio keeps in the browser: each project's journal, the media, and what was worked out from the media. All
 * of it is in one versioned IndexedDB database, which several tabs may use at once.
 */
@NullMarked
package dev.anxstudio.client.studio.store;

import org.jspecify.annotations.NullMarked;

/**
 * What the studio keeps in the browser: each project's journal, the media, and what was worked out from the media. All
 * of it is in one versioned IndexedDB database, which several tabs may use at once. The journal is a snapshot and the
 * operations after it; to fold is to move those into the snapshot. {@link
 * dev.anxstudio.client.studio.store.StoredProject} has the rules, and reaches the browser only through {@code
 * JournalDatabase} and {@code TabServices}.
 */
@NullMarked
package dev.anxstudio.client.studio.store;

import org.jspecify.annotations.NullMarked;

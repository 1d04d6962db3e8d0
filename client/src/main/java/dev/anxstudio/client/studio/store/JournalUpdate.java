package dev.anxstudio.client.studio.store;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a tab tells the others after a write.
 *
 * @param from the project's revision before the write
 * @param to its revision after it
 * @param entries what was written; null if the others must read the project again
 */
record JournalUpdate(double from, double to, @Nullable List<JournalEntry> entries) {}

/** Runs background tasks, once or at intervals. */
@NullMarked
package dev.anxstudio.server.tasks;

import org.jspecify.annotations.NullMarked;

/**
 * Media work off the page's thread: describing a file, measuring its sound, listing its frames, and building from it.
 * The page asks through {@link dev.anxstudio.client.worker.studio.MediaJobs}. Each job has a worker of its own, where blocking
 * reads and writes let the shared code run as it does on the JVM.
 */
@NullMarked
package dev.anxstudio.client.worker.studio;

import org.jspecify.annotations.NullMarked;

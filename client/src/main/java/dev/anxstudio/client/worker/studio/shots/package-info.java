/** Finds where one shot ends and the next begins, in small copies of a video's frames. It needs no browser. */
@NullMarked
package dev.anxstudio.client.worker.studio.shots;

import org.jspecify.annotations.NullMarked;

/**
 * Serves a recording in any format and by time, wherever it is kept. A {@link dev.anxstudio.server.publish.delivery.PublishedRecording} is
 * the recording; a reply is a plan over files that are already there, so a request writes nothing.
 */
@NullMarked
package dev.anxstudio.server.publish.delivery;

import org.jspecify.annotations.NullMarked;

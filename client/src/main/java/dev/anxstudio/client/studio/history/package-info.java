/** The History tab of the side panel, read from the server, and what can be done with an earlier version. */
@NullMarked
package dev.anxstudio.client.studio.history;

import org.jspecify.annotations.NullMarked;

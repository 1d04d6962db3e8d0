/** The folder given by {@code --media}: which of its files belong together as a recording, and nothing outside it. */
@NullMarked
package dev.anxstudio.server.publish.folder;

import org.jspecify.annotations.NullMarked;

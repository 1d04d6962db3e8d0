/** The Comments tab of the side panel. Comments are edits like any other, so they work offline. */
@NullMarked
package dev.anxstudio.client.studio.comments;

import org.jspecify.annotations.NullMarked;

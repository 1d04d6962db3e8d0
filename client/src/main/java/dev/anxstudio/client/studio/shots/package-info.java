/** Find shots: from the cuts in a project's pictures to proposed clips. */
@NullMarked
package dev.anxstudio.client.studio.shots;

import org.jspecify.annotations.NullMarked;

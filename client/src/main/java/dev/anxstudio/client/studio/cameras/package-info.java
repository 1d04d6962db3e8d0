/** Several pictures and sounds of one event: showing them side by side, choosing among them, and lining them up. */
@NullMarked
package dev.anxstudio.client.studio.cameras;

import org.jspecify.annotations.NullMarked;

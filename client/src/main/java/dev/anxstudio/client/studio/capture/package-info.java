/** Recording a microphone, a camera or the screen, and annotating it meanwhile. */
@NullMarked
package dev.anxstudio.client.studio.capture;

import org.jspecify.annotations.NullMarked;

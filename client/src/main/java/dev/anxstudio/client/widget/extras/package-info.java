/**
 * {@code anx-extras.js}: what the widget needs only once it is used, or on a page that is not in English. That is the
 * settings menu, full screen, picture-in-picture, the system's media controls, and the words of other languages.
 */
@NullMarked
package dev.anxstudio.client.widget.extras;

import org.jspecify.annotations.NullMarked;

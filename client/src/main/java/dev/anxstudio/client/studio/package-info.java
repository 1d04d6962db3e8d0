/**
 * The studio's entry point; {@code app} chooses the screen. The editor needs no server; an {@link
 * dev.anxstudio.client.studio.app.Extension} adds what does.
 */
@NullMarked
package dev.anxstudio.client.studio;

import org.jspecify.annotations.NullMarked;

/**
 * Pieces that the screens, dialogs and panels of sharing have in common: people's badges, lists that the server fills,
 * lists that others change under one's hands, and links to copy.
 */
@NullMarked
package dev.anxstudio.client.studio.share.parts;

import org.jspecify.annotations.NullMarked;

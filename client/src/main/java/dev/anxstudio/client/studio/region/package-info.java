/** Shows the regions of clips on the main picture, and lets the user draw, move and resize the selected clip's. */
@NullMarked
package dev.anxstudio.client.studio.region;

import org.jspecify.annotations.NullMarked;

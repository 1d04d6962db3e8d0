/**
 * The application around the screens: which one shows for which address, and the points at which a feature that needs a
 * server plugs in.
 */
@NullMarked
package dev.anxstudio.client.studio.app;

import org.jspecify.annotations.NullMarked;

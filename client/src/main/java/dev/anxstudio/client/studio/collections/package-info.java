/** The dialogs that make and manage a server's collections. */
@NullMarked
package dev.anxstudio.client.studio.collections;

import org.jspecify.annotations.NullMarked;

/**
 * Deciding who sees a project: uploading a local one to the server, its members and guest links, and publishing it for
 * everyone.
 */
@NullMarked
package dev.anxstudio.client.studio.sharing;

import org.jspecify.annotations.NullMarked;

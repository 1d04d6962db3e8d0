/**
 * Files in and out: opening and importing the user's files, and building, exporting and previewing a project. None of
 * it contacts a server.
 */
@NullMarked
package dev.anxstudio.client.studio.files;

import org.jspecify.annotations.NullMarked;

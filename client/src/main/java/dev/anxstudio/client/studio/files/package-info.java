/**
 * Files in and out: opening and importing what a user brings, and building, exporting and previewing what the project
 * gives. None of it contacts a server.
 */
@NullMarked
package dev.anxstudio.client.studio.files;

import org.jspecify.annotations.NullMarked;

/** {@code anx import}: makes a project of each recording in a folder, with the annotation files that belong to it. */
@NullMarked
package dev.anxstudio.server.importing;

import org.jspecify.annotations.NullMarked;

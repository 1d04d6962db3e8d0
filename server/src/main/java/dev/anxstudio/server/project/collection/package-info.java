/** Collections of projects: their names, their templates, and their annotations as one download. */
@NullMarked
package dev.anxstudio.server.project.collection;

import org.jspecify.annotations.NullMarked;

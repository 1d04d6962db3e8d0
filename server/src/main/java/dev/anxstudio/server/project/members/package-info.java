/** Who has which role in a project: its members, and those who have opened one of its guest links. */
@NullMarked
package dev.anxstudio.server.project.members;

import org.jspecify.annotations.NullMarked;

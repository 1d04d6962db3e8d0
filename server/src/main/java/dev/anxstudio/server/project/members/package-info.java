/** Who has which role in a project or a collection: members, guest links, and those who came by them. */
@NullMarked
package dev.anxstudio.server.project.members;

import org.jspecify.annotations.NullMarked;

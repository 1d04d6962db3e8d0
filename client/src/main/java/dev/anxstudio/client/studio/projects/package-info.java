/** What a server adds to the start page: its projects, its trash, and its search. */
@NullMarked
package dev.anxstudio.client.studio.projects;

import org.jspecify.annotations.NullMarked;

/** What an administrator can do to projects and accounts, none of which shows a project's content. */
@NullMarked
package dev.anxstudio.server.admin;

import org.jspecify.annotations.NullMarked;

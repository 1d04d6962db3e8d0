/**
 * The REST routes to what is in a project: its document, clips, tracks, comments, conflicts and history. Every change
 * becomes an operation in the same log that the studio writes to, so open studios show it at once.
 */
@NullMarked
package dev.anxstudio.server.project.content;

import org.jspecify.annotations.NullMarked;

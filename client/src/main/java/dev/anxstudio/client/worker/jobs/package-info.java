/**
 * What each job's request, progress and reply hold, declared once for the page and the worker. Messages are plain
 * JavaScript objects, so they are posted as they are, and their classes add nothing to a script.
 */
@NullMarked
package dev.anxstudio.client.worker.jobs;

import org.jspecify.annotations.NullMarked;

/**
 * The figures of a coded recording: how often and how long each value occurs, and how far two coders agree. The command
 * line and the studio both show these. docs/statistics.md gives the method.
 */
@NullMarked
package dev.anxstudio.analysis;

import org.jspecify.annotations.NullMarked;

/** The {@code anx} command line: one class for each command, and the options and file handling that they share. */
@NullMarked
package dev.anxstudio.cli;

import org.jspecify.annotations.NullMarked;

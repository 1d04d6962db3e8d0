/** Audacity's label files: a line for each label, with its start, its end and its text between tabs. */
@NullMarked
package dev.anxstudio.annotations.audacity;

import org.jspecify.annotations.NullMarked;

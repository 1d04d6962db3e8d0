/**
 * Joins several annotation files, a template and linked media into one document. The studio does that with the files
 * that are opened together, and {@code anx import} with those beside a recording.
 */
@NullMarked
package dev.anxstudio.merging;

import org.jspecify.annotations.NullMarked;

/**
 * Tables of clips, separated by commas, semicolons or tabs. Columns are found by their headings. No cell that is
 * written can start a spreadsheet formula.
 */
@NullMarked
package dev.anxstudio.annotations.csv;

import org.jspecify.annotations.NullMarked;

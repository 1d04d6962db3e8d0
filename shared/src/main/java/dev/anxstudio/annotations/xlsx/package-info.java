/** Excel workbooks (ECMA-376), whose sheets are read as tables. */
@NullMarked
package dev.anxstudio.annotations.xlsx;

import org.jspecify.annotations.NullMarked;

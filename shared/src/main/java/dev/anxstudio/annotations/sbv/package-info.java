/** YouTube's SBV captions, and SubViewer 2, which they come from. */
@NullMarked
package dev.anxstudio.annotations.sbv;

import org.jspecify.annotations.NullMarked;

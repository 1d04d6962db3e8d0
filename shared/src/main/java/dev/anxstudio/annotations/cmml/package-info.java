/** CMML as one of the annotation formats. Its reader and writer are in {@link dev.anxstudio.cmml}. */
@NullMarked
package dev.anxstudio.annotations.cmml;

import org.jspecify.annotations.NullMarked;

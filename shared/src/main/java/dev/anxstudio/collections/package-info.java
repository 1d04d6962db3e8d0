/** Long immutable lists whose versions share what an edit leaves untouched. */
@NullMarked
package dev.anxstudio.collections;

import org.jspecify.annotations.NullMarked;

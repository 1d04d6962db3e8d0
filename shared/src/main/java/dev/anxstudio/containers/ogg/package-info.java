/** The descriptor of Ogg and Annodex. Their pages, Skeleton and codec mappings are in {@code dev.anxstudio.ogg}. */
@NullMarked
package dev.anxstudio.containers.ogg;

import org.jspecify.annotations.NullMarked;

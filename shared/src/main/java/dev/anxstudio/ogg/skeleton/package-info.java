/**
 * The packets that describe an Ogg file to a reader who knows none of its codecs: Skeleton 3 and 4, and their
 * forerunners in Annodex 1.0 and 2.0.
 */
@NullMarked
package dev.anxstudio.ogg.skeleton;

import org.jspecify.annotations.NullMarked;

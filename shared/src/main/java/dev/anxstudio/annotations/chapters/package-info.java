/** Plain chapter lists, as in show notes and video descriptions: a time and a title on each line. */
@NullMarked
package dev.anxstudio.annotations.chapters;

import org.jspecify.annotations.NullMarked;

/** The files in which podcasts, CDs and muxers keep chapters. */
@NullMarked
package dev.anxstudio.annotations.chapterfiles;

import org.jspecify.annotations.NullMarked;

/** Turns the tags, chapters and subtitles that media has in it into a document, and a document into those. */
@NullMarked
package dev.anxstudio.annodex.embedded;

import org.jspecify.annotations.NullMarked;

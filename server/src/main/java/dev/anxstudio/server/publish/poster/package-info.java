/** The picture that stands for a public recording in search engines and in previews of its link. */
@NullMarked
package dev.anxstudio.server.publish.poster;

import org.jspecify.annotations.NullMarked;

/** What builds the static site. It runs during the build only, and is not in the jar. */
@NullMarked
package dev.anxstudio.web;

import org.jspecify.annotations.NullMarked;

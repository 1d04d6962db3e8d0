/** What each container's package implements to describe itself. */
@NullMarked
package dev.anxstudio.containers.format;

import org.jspecify.annotations.NullMarked;

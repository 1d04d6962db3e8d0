/** Erasing a project's past from every place where the server keeps any of it. */
@NullMarked
package dev.anxstudio.server.erasure;

import org.jspecify.annotations.NullMarked;

/**
 * Bytes in and out, and what is reported when they are wrong. Every call blocks: on the JVM the other side is a file
 * channel, in the browser it is a worker's synchronous file and range access.
 */
@NullMarked
package dev.anxstudio.io;

import org.jspecify.annotations.NullMarked;

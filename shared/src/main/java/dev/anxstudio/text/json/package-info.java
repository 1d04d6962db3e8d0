/** A small JSON tree (RFC 8259) that runs on the JVM and in the browser. Numbers keep their digits, so times stay exact. */
@NullMarked
package dev.anxstudio.text.json;

import org.jspecify.annotations.NullMarked;

/**
 * XML for files that people write by hand. The reader repairs what is not well-formed and reports each repair with its line
 * and column; it never opens a DTD or an external entity. The writer's text reads back exactly.
 */
@NullMarked
package dev.anxstudio.text.xml;

import org.jspecify.annotations.NullMarked;

/**
 * Projects made public. A publication is a frozen copy of the document under a slug; its media stays the project's, so
 * publishing again rewrites none.
 */
@NullMarked
package dev.anxstudio.server.publish;

import org.jspecify.annotations.NullMarked;

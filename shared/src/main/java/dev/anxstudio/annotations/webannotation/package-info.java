/** The W3C Web Annotation Data Model in JSON-LD. It is only written. */
@NullMarked
package dev.anxstudio.annotations.webannotation;

import org.jspecify.annotations.NullMarked;

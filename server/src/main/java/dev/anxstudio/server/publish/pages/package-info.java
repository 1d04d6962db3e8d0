/**
 * The pages that the server renders, with jsoup, from the templates beside these classes. They read without
 * JavaScript. Text from documents only ever enters them as text or as an attribute's value.
 */
@NullMarked
package dev.anxstudio.server.publish.pages;

import org.jspecify.annotations.NullMarked;

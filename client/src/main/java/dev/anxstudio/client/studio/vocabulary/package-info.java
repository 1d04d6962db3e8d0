/** The dialog in which a project's vocabularies are edited, or filled from a table. */
@NullMarked
package dev.anxstudio.client.studio.vocabulary;

import org.jspecify.annotations.NullMarked;

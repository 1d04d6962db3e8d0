/**
 * Projects' media. An upload streams to disk and can resume; the finished original is kept untouched under its content
 * hash, once however many projects use it. A document's {@code src} is only ever looked up among its project's names.
 */
@NullMarked
package dev.anxstudio.server.project.media;

import org.jspecify.annotations.NullMarked;

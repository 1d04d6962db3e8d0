/**
 * What an operator needs: health checks, metrics, backup and restore. A backup is a ZIP file with every table as lines
 * of JSON and every original, so it restores into either database. Tables are found in the schema itself: a new one is
 * backed up without a change here.
 */
@NullMarked
package dev.anxstudio.server.ops;

import org.jspecify.annotations.NullMarked;

/**
 * Decodes bytes into characters and lines. Every text format is decoded here, so they all accept the same encodings and
 * line ends. Nothing here uses regular expressions or locale data, which would enlarge the widget's scripts.
 */
@NullMarked
package dev.anxstudio.text;

import org.jspecify.annotations.NullMarked;

/**
 * The {@code <anx-player>} element: its script interface, its controls and lists, and the showing of untrusted
 * annotations. This is the first script that a page loads, so it holds no parser, no regular expression and no
 * formatter.
 */
@NullMarked
package dev.anxstudio.client.widget;

import org.jspecify.annotations.NullMarked;

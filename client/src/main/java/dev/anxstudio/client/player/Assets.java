package dev.anxstudio.client.player;

import dev.anxstudio.client.browser.StyleSheet;

/**
 * What all widgets of a page share.
 *
 * @param folder the absolute URL of the folder that holds the player's scripts
 */
record Assets(String folder, String markup, StyleSheet styles, StyleSheet contentStyles) {}

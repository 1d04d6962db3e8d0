package dev.anxstudio.client.widget;

import dev.anxstudio.client.browser.StyleSheet;

/**
 * What all widgets of a page share.
 *
 * @param folder the absolute URL of the folder that holds the player's scripts
 */
record WidgetAssets(String folder, String markup, StyleSheet styles, StyleSheet contentStyles) {}

/**
 * The pieces that every screen is made of: templates, commands and their keys, dialogs, menus, tabs and notices. They
 * know nothing of projects.
 */
@NullMarked
package dev.anxstudio.client.studio.ui;

import org.jspecify.annotations.NullMarked;

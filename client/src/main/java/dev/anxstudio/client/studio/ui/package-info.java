/**
 * The pieces that every screen is made of: templates, commands and their keys, dialogs, menus, tabs and toasts, and the
 * wording of people, roles, dates and text differences. None of them uses an open project.
 */
@NullMarked
package dev.anxstudio.client.studio.ui;

import org.jspecify.annotations.NullMarked;

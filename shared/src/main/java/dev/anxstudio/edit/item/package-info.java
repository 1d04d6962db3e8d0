/** The items that a project holds, and the JSON objects whose members are the fields that an operation changes. */
@NullMarked
package dev.anxstudio.edit.item;

import org.jspecify.annotations.NullMarked;

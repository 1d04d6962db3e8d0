/**
 * The start page: open files, try the sample, or go back to a project. It also offers to install the studio where the
 * browser allows that.
 */
@NullMarked
package dev.anxstudio.client.studio.start;

import org.jspecify.annotations.NullMarked;

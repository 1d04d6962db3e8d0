/**
 * Thin typed bindings to the browser APIs that TeaVM lacks or binds too narrowly. They hold no rules of the product,
 * so that those can be tested without a browser.
 */
@NullMarked
package dev.anxstudio.client.browser;

import org.jspecify.annotations.NullMarked;

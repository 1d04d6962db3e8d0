/**
 * The studio's side of the server's REST API: requests, who is signed in, and this browser's copies of the server's
 * projects. Every path is relative to the page, so the server may sit in any folder behind a proxy.
 */
@NullMarked
package dev.anxstudio.client.studio.api;

import org.jspecify.annotations.NullMarked;

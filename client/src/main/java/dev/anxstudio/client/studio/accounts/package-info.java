/**
 * Accounts: signing in, invitations and guest links as their receivers see them, passwords, API tokens, and the
 * administrator's list of people.
 */
@NullMarked
package dev.anxstudio.client.studio.accounts;

import org.jspecify.annotations.NullMarked;

/**
 * Getting in, and looking after accounts: signing in, invitations and guest links as their receivers see them,
 * passwords, API tokens, and the administrator's list of people.
 */
@NullMarked
package dev.anxstudio.client.studio.share.account;

import org.jspecify.annotations.NullMarked;

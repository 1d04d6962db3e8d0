/**
 * Who people are: accounts and guests, their passwords, sessions and API tokens, and the one-time links by which they
 * join. What they may do in a project is decided in {@code project.members}.
 */
@NullMarked
package dev.anxstudio.server.accounts;

import org.jspecify.annotations.NullMarked;

package dev.anxstudio.server.search;

/**
 * The publications that a collection's page shows to one visitor: its public ones, and perhaps more.
 *
 * @param signedIn whether also those for signed-in people
 * @param unlisted whether also the unlisted ones
 */
public record CollectionScope(String collection, boolean signedIn, boolean unlisted) {}

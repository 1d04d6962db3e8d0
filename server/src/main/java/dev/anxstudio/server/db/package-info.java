/**
 * Where the server keeps things: the database, SQLite or PostgreSQL, and the data folder. Each feature has its own
 * store class with its SQL; what they have in common is here, with the events that pass between nodes.
 */
@NullMarked
package dev.anxstudio.server.db;

import org.jspecify.annotations.NullMarked;

/**
 * Reads rosters and writes gradebook files for learning management systems. Start reading at
 * {@link dev.nerode.format.lms.PeopleSheet}. It may not touch automata, the database or the network.
 */
package dev.nerode.format.lms;

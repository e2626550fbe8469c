/**
 * Starts and stops the server, from its flags and environment. Start reading at {@link dev.nerode.server.Server}. No
 * other package may import from this one, except the command line.
 */
package dev.nerode.server;

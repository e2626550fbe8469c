/**
 * The {@code nerode} command and its subcommands. Start reading at {@link dev.nerode.cli.Main}. No other package may
 * depend on it, and it leaves grading and reading to the packages below.
 */
package dev.nerode.cli;

/**
 * Finds a short regex or a small NFA for a language, by a search within a budget. Both problems are PSPACE-hard, so a
 * result has the right language but need not be the smallest. Start at {@code ShortRegex} and {@code SmallNfas}.
 */
package dev.nerode.theory.synthesis;

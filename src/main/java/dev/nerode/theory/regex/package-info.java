/**
 * Parses, prints and compiles regexes in each dialect. Start reading at {@link dev.nerode.theory.regex.RegexParser}. It
 * may not know conditions or any file format.
 */
package dev.nerode.theory.regex;

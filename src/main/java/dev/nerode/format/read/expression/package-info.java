/**
 * Reads regexes and regular grammars. Start reading at {@link dev.nerode.format.read.expression.GrammarText}. It may not choose between formats.
 */
package dev.nerode.format.read.expression;

/**
 * Parses conditions on words, compiles them to automata and says them in English. Start reading at
 * {@link dev.nerode.theory.language.Condition}, then {@link dev.nerode.theory.language.ConditionCompiler}. It may not know exercises or any file format.
 */
package dev.nerode.theory.language;

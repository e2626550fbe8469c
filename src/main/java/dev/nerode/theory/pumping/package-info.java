/**
 * Languages written with exponents, and the engine's moves in the pumping game. Start reading at
 * {@link dev.nerode.theory.pumping.PatternLanguage}. It may not word feedback or decide credit.
 */
package dev.nerode.theory.pumping;

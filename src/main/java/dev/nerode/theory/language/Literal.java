package dev.nerode.theory.language;

import dev.nerode.theory.input.Span;

/** A quoted text in a condition, with its place, since it is checked against the alphabet only when compiled. */
public record Literal(String text, Span span) {}

package dev.nerode.format.model;

/** A transition between two states, given by index. An empty label is an ε move. */
public record Arrow(int from, String label, int to) {}

package dev.nerode.theory.equivalence;

import dev.nerode.theory.automata.Word;
import java.util.Optional;

/**
 * How an answer differs from its target.
 *
 * @param counterexample a shortest word on which they differ; it is {@code missing} or {@code extra}
 * @param missing the first word that only the target has
 * @param extra the first word that only the answer has
 * @param complete false if the search in the other direction ran out of budget, so that its absence proves nothing
 */
public record Difference(Word counterexample, Optional<Word> missing, Optional<Word> extra, boolean complete) {}

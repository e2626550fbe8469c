package dev.nerode.theory.automata;

/** The work budget ran out. It says nothing about the answer to the question that was asked. */
public final class OverBudgetException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public OverBudgetException() {
        super("The work budget ran out.", null, false, false);
    }
}

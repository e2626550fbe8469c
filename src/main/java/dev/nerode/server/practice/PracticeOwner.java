package dev.nerode.server.practice;

/** Whose practice attempts these are: a condition on {@link PracticeAttempt}, and the value of its parameter. */
record PracticeOwner(String condition, Object key) {
    static final PracticeOwner ALL_GUESTS = new PracticeOwner("accountId is null and browser <> ?1", "");

    static PracticeOwner account(long id) {
        return new PracticeOwner("accountId = ?1", id);
    }

    static PracticeOwner browser(String id) {
        return new PracticeOwner("browser = ?1", id);
    }

    /** The seed from which their variants are drawn. */
    String seed() {
        return key.toString();
    }
}

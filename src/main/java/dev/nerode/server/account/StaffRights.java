package dev.nerode.server.account;

/** Tells {@link PasswordRecovery} of roles in courses, which belong to a package that this one may not import. */
public interface StaffRights {
    /** Whether the account is, or has been, on the staff of any course. */
    boolean heldBy(long accountId);
}

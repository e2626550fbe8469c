package dev.nerode.server.account;

/** What an account may do outside any course. It gives no rights inside someone else's course. */
public enum SiteRole {
    STUDENT,
    /** May create courses. */
    INSTRUCTOR,
    /** May also manage accounts. */
    ADMINISTRATOR
}

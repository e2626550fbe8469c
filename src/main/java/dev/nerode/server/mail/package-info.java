/**
 * The outbox of mail, its rate limits, and the job that takes it to an SMTP server. Start reading at
 * {@link dev.nerode.server.mail.Outbox}. It knows accounts, members and courses only by their ids, and leaves the
 * wording to each {@link dev.nerode.server.mail.LetterWriter}.
 */
package dev.nerode.server.mail;

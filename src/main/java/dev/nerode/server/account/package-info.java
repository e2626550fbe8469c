/**
 * Accounts, and signing in with a password or through Keycloak. Start reading at
 * {@link dev.nerode.server.account.CurrentUser}. It may not touch a course.
 */
package dev.nerode.server.account;

/**
 * Ties a platform's courses and people to those here. Start reading at {@link dev.nerode.server.lti.roster.LmsPeople}.
 * It may not touch an assignment or a mark.
 */
package dev.nerode.server.lti.roster;

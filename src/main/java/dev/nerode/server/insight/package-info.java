/**
 * Shows staff how far a class is and which mistakes it shares. Start reading at
 * {@link dev.nerode.server.insight.InsightPages}. It reads marks, and changes them only through the ledger.
 */
package dev.nerode.server.insight;

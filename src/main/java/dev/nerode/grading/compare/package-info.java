/**
 * The comparison of two languages outside any exercise, for the command line and the API. Start reading at
 * {@link dev.nerode.grading.compare.Comparison}. It may not know exercises, tasks or hints.
 */
package dev.nerode.grading.compare;

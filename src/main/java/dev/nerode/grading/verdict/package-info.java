/**
 * What grading returns: the verdict, its hints and credit, and how much of them a student may see. Start reading at
 * {@link dev.nerode.grading.verdict.Grade}. It may not know exercises or tasks.
 */
package dev.nerode.grading.verdict;

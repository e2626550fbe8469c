/**
 * The problem sets that anyone may try, with attempts kept for each account or guest. Start reading at
 * {@link dev.nerode.server.practice.PracticePages}. It may not touch a course or a mark.
 */
package dev.nerode.server.practice;

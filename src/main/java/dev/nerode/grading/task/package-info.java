/**
 * The kinds of task that an exercise can set, each with its grader. Start reading at
 * {@link dev.nerode.grading.task.Task}. It may not read exercise files.
 */
package dev.nerode.grading.task;

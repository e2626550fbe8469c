/**
 * The kinds of task that an exercise can set, each with its grader. Start reading at
 * {@link dev.nerode.grading.task.Task} and {@link dev.nerode.grading.task.TaskType}. It knows no YAML.
 */
package dev.nerode.grading.task;

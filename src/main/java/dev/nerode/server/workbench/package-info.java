/**
 * The page that shows textbook constructions step by step. Start reading at
 * {@link dev.nerode.server.workbench.WorkbenchPages}. It stores nothing and may not read a course.
 */
package dev.nerode.server.workbench;

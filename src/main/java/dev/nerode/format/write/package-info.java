/**
 * Writes automata as JFLAP, DOT, Mermaid, JSON and tables. Start reading at {@link dev.nerode.format.write.OutputFormat}. It may
 * not depend on the readers or know about grading.
 */
package dev.nerode.format.write;

/**
 * Recognises what a text is, and reads JFLAP, DOT, JSON, tables and grammars. Start reading at
 * {@link dev.nerode.format.read.Sources}. It may not depend on the writers or know about grading.
 */
package dev.nerode.format.read;

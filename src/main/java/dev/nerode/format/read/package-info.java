/**
 * Recognises what a text is, and hands it to a reader in one of the packages below. Start reading at
 * {@link dev.nerode.format.read.Sources}. It may not depend on the writers or know about grading.
 */
package dev.nerode.format.read;

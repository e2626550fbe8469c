/**
 * The answer form and its feedback, which practice and courses share. Start reading at
 * {@link dev.nerode.server.answer.AnswerFields}. It may not know whose answer it is, or what it is worth.
 */
package dev.nerode.server.answer;

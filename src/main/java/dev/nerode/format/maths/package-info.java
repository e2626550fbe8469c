/**
 * Sets the notation of a construction's steps as mathematics, for a page and for LaTeX. Start reading at
 * {@link dev.nerode.format.maths.Typesetter}. It only decides how text looks, and may not judge what it means.
 */
package dev.nerode.format.maths;

/**
 * Decodes and encodes the containers that input comes in: text, JSON, XML, spreadsheets and zip archives. Start reading
 * at {@link dev.nerode.format.text.Decoder}. It may not know automata or regexes.
 */
package dev.nerode.format.text;

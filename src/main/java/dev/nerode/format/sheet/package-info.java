/**
 * Reads separated text, Excel workbooks and OpenDocument spreadsheets as rows of the text that their cells show. Start
 * reading at {@link dev.nerode.format.sheet.Sheet}. It may not know what the rows mean.
 */
package dev.nerode.format.sheet;

/**
 * Reads transition tables, from a form or from text, and 5-tuples. Start reading at {@link dev.nerode.format.read.table.TableText}. It may not choose between formats.
 */
package dev.nerode.format.read.table;

/**
 * Reads the files that JFLAP and other tools save, in XML, JSON or text. Start reading at {@link dev.nerode.format.read.tool.JflapReader}. It may not choose between formats.
 */
package dev.nerode.format.read.tool;

/**
 * Fills an empty database with a sample course, through the same services that pages use. Start reading at
 * {@link dev.nerode.server.demo.DemoCourse}. No feature may depend on it.
 */
package dev.nerode.server.demo;

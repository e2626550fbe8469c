/**
 * Automata with named states, transition tables and sources, as people write them. Start reading at
 * {@link dev.nerode.format.model.Source}. It may not depend on the readers, writers or diagrams that use it.
 */
package dev.nerode.format.model;

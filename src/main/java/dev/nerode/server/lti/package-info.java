/**
 * LTI 1.3, in four parts that depend on each other in this order: {@code launch}, {@code grades}, {@code roster},
 * {@code registration}. This package holds what they share; start reading at {@link dev.nerode.server.lti.LmsClient},
 * which makes every call to a platform. It may not import from its parts.
 */
package dev.nerode.server.lti;
